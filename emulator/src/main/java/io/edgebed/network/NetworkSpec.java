package io.edgebed.network;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.topology.ReadyTopology;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A whole network, checked and numbered.
 *
 * <p>Routers are nodes 0 to R - 1 in the topology's order, and hosts follow. The topology's link i
 * has the directions 2i (forward) and 2i + 1; then come each host's uplink and downlink.
 */
public final class NetworkSpec {
  /** How long routes lag behind an event unless the user says otherwise. */
  public static final Duration DEFAULT_CONVERGENCE = Duration.ofMillis(200);

  /** No part of a TCP burst that takes longer than this to send travels as one. */
  public static final Duration LONGEST_TRAIN = Duration.ofNanos(250_000);

  private final List<String> routers;
  private final List<HostSpec> hosts;
  private final List<LinkDirection> links;
  private final List<LinkUpdate> updates;
  private final RoutingMetric metric;
  private final boolean ecmp;
  private final Duration convergence;
  private final long seed;
  private final boolean bursts;
  private final @Nullable Duration hardLimit;
  private final Duration sampleInterval;

  private NetworkSpec(Builder builder) {
    routers = builder.topology.routers().stream().map(ReadyTopology.Router::name).toList();
    hosts = List.copyOf(builder.hosts);
    var table = new LinkTable(builder.topology, hosts);
    builder.overrides.forEach(each -> table.override(each.links(), each.change(), each.location()));
    links = table.links();
    updates = table.updates(builder.events);
    metric = builder.metric;
    ecmp = builder.ecmp;
    convergence = builder.convergence;
    seed = builder.seed;
    bursts = builder.bursts;
    hardLimit = builder.hardLimit;
    sampleInterval = builder.sampleInterval;
  }

  public static Builder builder(ReadyTopology topology) {
    return new Builder(topology);
  }

  /** The routers' names. */
  public List<String> routers() {
    return routers;
  }

  public List<HostSpec> hosts() {
    return hosts;
  }

  /** Every link direction, by id. */
  public List<LinkDirection> links() {
    return links;
  }

  /** The id of the direction from a host to its router. */
  public int uplink(int host) {
    return links.size() - 2 * (hosts.size() - host);
  }

  /** The id of the direction from a host's router to the host. */
  public int downlink(int host) {
    return uplink(host) + 1;
  }

  /** The index of a host's router. */
  public int routerOf(int host) {
    return links.get(uplink(host)).toNode();
  }

  /**
   * The ids of the directions that a selector means.
   *
   * @throws IllegalArgumentException if there are none
   */
  public List<Integer> select(LinkSelector selector) {
    return selector.select(links, routers.size());
  }

  /** The events, resolved to single directions and in order of time. */
  public List<LinkUpdate> updates() {
    return updates;
  }

  public RoutingMetric metric() {
    return metric;
  }

  /** Whether flows spread over paths of equal cost. */
  public boolean ecmp() {
    return ecmp;
  }

  /** How long routes and trees lag behind an event. */
  public Duration convergence() {
    return convergence;
  }

  public long seed() {
    return seed;
  }

  /** Whether hosts may hand over TCP data in bursts of up to 64 KB. */
  public boolean bursts() {
    return bursts;
  }

  /** The lateness at which the network stops itself. */
  public Optional<Duration> hardLimit() {
    return Optional.ofNullable(hardLimit);
  }

  /** The finest step of the time series. */
  public Duration sampleInterval() {
    return sampleInterval;
  }

  /** Whether any link ever marks packets, so that hosts should ask for ECN. */
  public boolean usesEcn() {
    return links.stream().anyMatch(link -> link.model().ecn())
        || updates.stream().anyMatch(update -> update.model().ecn());
  }

  private record Overlay(LinkSelector links, LinkChange change, Location location) {}

  /** Collects a network's parts. A link takes its file's values, then overrides. */
  public static final class Builder {
    private final ReadyTopology topology;
    private final List<HostSpec> hosts = new ArrayList<>();
    private final List<Overlay> overrides = new ArrayList<>();
    private final List<LinkEvent> events = new ArrayList<>();
    private RoutingMetric metric = RoutingMetric.WEIGHT;
    private boolean ecmp = true;
    private Duration convergence = DEFAULT_CONVERGENCE;
    private long seed = 1;
    private boolean bursts = true;
    private @Nullable Duration hardLimit;
    private Duration sampleInterval = Duration.ofMillis(100);

    private Builder(ReadyTopology topology) {
      this.topology = topology;
    }

    /** Lays settings over some links; {@link LinkSelector#BACKBONE} means all between routers. */
    public Builder override(LinkSelector links, LinkChange change, Location location) {
      overrides.add(new Overlay(links, change, location));
      return this;
    }

    public Builder host(HostSpec host) {
      hosts.add(host);
      return this;
    }

    public Builder hosts(Collection<HostSpec> more) {
      hosts.addAll(more);
      return this;
    }

    public Builder event(LinkEvent event) {
      events.add(event);
      return this;
    }

    public Builder metric(RoutingMetric value) {
      metric = value;
      return this;
    }

    public Builder ecmp(boolean value) {
      ecmp = value;
      return this;
    }

    public Builder convergence(Duration value) {
      convergence = value;
      return this;
    }

    public Builder seed(long value) {
      seed = value;
      return this;
    }

    public Builder bursts(boolean value) {
      bursts = value;
      return this;
    }

    /** Null, the default, never stops. */
    public Builder hardLimit(@Nullable Duration value) {
      if (value != null && value.toNanos() <= 0) {
        throw new IllegalArgumentException("a hard limit must be above 0, such as 100ms.");
      }
      hardLimit = value;
      return this;
    }

    public Builder sampleInterval(Duration value) {
      if (value.toMillis() < 1) {
        throw new IllegalArgumentException("a sample interval must be at least 1ms.");
      }
      sampleInterval = value;
      return this;
    }

    /**
     * Checks and numbers the network.
     *
     * @throws BadInputException for a bad value in the topology, or a link that does not exist
     * @throws IllegalArgumentException for a host on an unknown router, or two that clash
     */
    public NetworkSpec build() {
      return new NetworkSpec(this);
    }
  }
}
