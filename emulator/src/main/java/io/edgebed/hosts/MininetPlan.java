package io.edgebed.hosts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.edgebed.input.Suggestions;
import io.edgebed.network.Addresses;
import io.edgebed.network.Aqm;
import io.edgebed.network.HostSpec;
import io.edgebed.network.LinkDirection;
import io.edgebed.network.LinkModel;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.QueueSize;
import io.edgebed.network.routing.Routes;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.units.BitRate;
import java.time.Duration;
import java.util.List;

/**
 * A topology in the units of Mininet's TCLink, with Edgebed's own shortest paths. The plugin that
 * reads it is always of the same release, so this is no stored format.
 */
public final class MininetPlan {
  /** Each host takes one /24 of 10.0.0.0/8. */
  private static final int MOST_HOSTS = 1 << 16;

  private MininetPlan() {}

  /**
   * Describes a topology with one host on each of some routers.
   *
   * @throws IllegalArgumentException for an unknown router, or too many
   */
  public static JsonNode of(ReadyTopology topology, List<String> hostRouters) {
    List<String> names = topology.routers().stream().map(ReadyTopology.Router::name).toList();
    List<String> chosen = hostRouters.isEmpty() ? names : hostRouters.stream().distinct().toList();
    if (chosen.size() > MOST_HOSTS) {
      throw new IllegalArgumentException(
          "the limit is " + MOST_HOSTS + " hosts. Name the routers that get one.");
    }
    NetworkSpec.Builder builder = NetworkSpec.builder(topology).ecmp(false);
    for (int host = 0; host < chosen.size(); host++) {
      String router = chosen.get(host);
      if (!names.contains(router)) {
        throw new IllegalArgumentException(
            "there is no router '" + router + "'. " + Suggestions.hint(router, names));
      }
      builder.host(
          new HostSpec(
              "h" + (host + 1), Addresses.ofHost(host), router, LinkModel.IDEAL, LinkModel.IDEAL));
    }
    NetworkSpec network = builder.build();
    Routes routes = Routes.of(network);

    ObjectNode plan = JsonNodeFactory.instance.objectNode();
    names.forEach(plan.putArray("routers")::add);
    ArrayNode directions = plan.putArray("directions");
    Duration longest = routes.longestRoundTrip();
    network.links().stream()
        .filter(LinkDirection::backbone)
        .forEach(link -> describe(link, longest, directions.addObject()));
    ArrayNode hosts = plan.putArray("hosts");
    for (int host = 0; host < chosen.size(); host++) {
      int target = network.routerOf(host);
      ArrayNode next = hosts.addObject().put("router", target).putArray("next");
      for (int router = 0; router < names.size(); router++) {
        next.add(router == target ? -1 : routes.betweenRouters(router, target, 0).orElseThrow()[0]);
      }
    }
    return plan;
  }

  private static void describe(LinkDirection link, Duration longestRoundTrip, ObjectNode into) {
    LinkModel model = link.model();
    BitRate rate = model.rate();
    double bitsInFlight =
        rate == null ? 0 : rate.bitsPerSecond() * millis(model.delay().plus(model.jitter())) / 1e3;
    into.put("name", link.toString())
        .put("from", link.fromNode())
        .put("mbit", rate == null ? null : Double.valueOf((double) rate.bitsPerSecond() / 1e6))
        .put("delay_ms", millis(model.delay()))
        .put("jitter_ms", millis(model.jitter()))
        .put("loss_percent", 100 * model.loss())
        .put("mtu", model.mtu())
        .put("queue_given", !(model.queue() instanceof QueueSize.Auto))
        .put("queue_packets", Math.max(1, queuePackets(model, longestRoundTrip)))
        .put("packets_in_flight", (long) Math.ceil(bitsInFlight / Byte.SIZE / model.mtu()));
    ArrayNode beyond = into.putArray("beyond_tclink");
    if (model.trace() != null) {
      beyond.add("a rate trace");
    }
    if (model.burstLoss() != null) {
      beyond.add("burst loss");
    }
    if (!(model.aqm() instanceof Aqm.DropTail)) {
      beyond.add("its own queue management");
    }
  }

  private static long queuePackets(LinkModel model, Duration longestRoundTrip) {
    QueueSize queue = model.queue();
    if (queue instanceof QueueSize.Packets packets) {
      return packets.count();
    }
    if (queue instanceof QueueSize.Bytes bytes) {
      return bytes.size().bytes() / model.mtu();
    }
    long wireBytes =
        queue instanceof QueueSize.Time time
            ? time.wireBytes(model)
            : QueueSize.Auto.wireBytes(model, longestRoundTrip);
    return Math.min(Integer.MAX_VALUE, wireBytes / (model.mtu() + model.overhead()));
  }

  private static double millis(Duration time) {
    return (double) time.toNanos() / 1e6;
  }
}
