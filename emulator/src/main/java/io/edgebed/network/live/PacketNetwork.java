package io.edgebed.network.live;

import io.edgebed.network.NetworkSpec;
import io.edgebed.network.routing.Routes;
import io.edgebed.network.statistics.DropCause;
import io.edgebed.network.statistics.Fidelity;
import io.edgebed.network.statistics.FlowStatistics;
import io.edgebed.network.statistics.NetworkStatistics;
import io.edgebed.network.statistics.PacketBalance;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All routers and links, as a discrete-event model. Times are nanoseconds from 0 that never
 * decrease from call to call. Each hop starts from the time that the last one was due, so however
 * late the caller is, the packets' times come out the same.
 */
final class PacketNetwork implements AutoCloseable {
  private final NetworkSpec spec;
  private final BufferPool buffers;
  private final PacketPool pool;
  private final Schedule schedule;
  private final Ledger ledger;
  private final Link[] links;
  private final Forwarding forwarding;
  private final Routers routers;
  private final Timeline timeline;
  private final PacketLine arrivals = new PacketLine();
  private Sampling sampling;

  PacketNetwork(NetworkSpec spec, long memoryLimit) {
    this.spec = spec;
    buffers = new BufferPool(memoryLimit);
    pool = new PacketPool(buffers);
    ledger = new Ledger(pool);
    links = new Link[spec.links().size()];
    schedule = new Schedule(links.length);
    sampling = Sampling.of(spec, 0);
    Routes routes = Routes.of(spec);
    var around =
        new Link.Surroundings(
            pool, schedule, ledger, routes.longestRoundTrip(), spec.routers().size());
    var random = new SplittableRandom(spec.seed());
    Arrays.setAll(links, id -> new Link(spec.links().get(id), around, random.split(), sampling));
    forwarding = new Forwarding(spec, routes, links);
    routers = new Routers(around, forwarding);
    timeline = new Timeline(spec, links, forwarding);
  }

  /** Where to put a frame for {@link #send}. */
  Buffer intake() {
    return buffers.intake();
  }

  /**
   * Takes the frame in the intake from a host.
   *
   * @param readWait how long the frame may have waited to be read
   */
  void send(int host, int length, long now, long readWait) {
    advance(now);
    ByteBuffer frame = buffers.intake().bytes;
    DropCause fault = Frames.check(frame, length);
    if (fault == null
        && Ipv4.protocol(frame) == Ipv4.IGMP
        && !forwarding.memberships.hear(host, frame)) {
      fault = DropCause.MALFORMED;
    }
    int segments = fault == null ? Frames.segments(frame) : 1;
    ledger.sent(segments);
    Buffer buffer = fault == null ? buffers.keepIntake(Ipv4.end(frame)) : null;
    if (buffer == null) {
      DropCause cause = fault == null ? DropCause.OUT_OF_BUFFERS : fault;
      ledger.lose(links[spec.uplink(host)], cause, segments, now);
      return;
    }
    Packet packet = pool.wrap(buffer, now);
    packet.readWait = readWait;
    packet.order = schedule.nextOrder();
    routers.originate(packet, spec.routers().size() + host, now);
  }

  /** Lets everything happen that is due by this time. */
  void advance(long now) {
    while (timeline.next() <= now) {
      handleEvents(timeline.next() - 1);
      timeline.step();
    }
    handleEvents(now);
  }

  /** No packet reaches a host before this time, unless one is waiting already. */
  long deadline() {
    return schedule.deadline();
  }

  boolean hasArrivals() {
    return arrivals.first() != null;
  }

  /**
   * The next packet that has reached its host, to be ended by {@link #delivered} or {@link
   * #refused}. Its time is when it was due. Pieces of a burst that are due together come as one.
   */
  @Nullable Packet takeArrival() {
    Packet packet = arrivals.poll();
    if (packet != null) {
      for (Packet rest = arrivals.first();
          rest != null && rest.continues(packet);
          rest = arrivals.first()) {
        arrivals.poll();
        pool.join(packet, rest);
      }
    }
    return packet;
  }

  /** The frame to give the host, valid until the next call of any method. */
  Buffer frameOf(Packet arrival) {
    return Frames.forHost(arrival, buffers.scratch());
  }

  /**
   * The same frame, valid until it is {@linkplain #takeBack taken back}; null if memory is full.
   */
  @Nullable Buffer lendFrameOf(Packet arrival) {
    Buffer frame =
        Frames.ownsItsFrame(arrival)
            ? arrival.buffer
            : buffers.take(Ipv4.START + arrival.headerBytes + arrival.payloadBytes);
    return frame == null ? null : Frames.forHost(arrival, frame);
  }

  /** Call this before the frame's packet is ended. */
  void takeBack(Buffer frame) {
    if (frame.users == 0) {
      buffers.giveBack(frame);
    }
  }

  void delivered(Packet arrival) {
    ledger.deliver(arrival);
  }

  void refused(Packet arrival, DropCause cause, long now) {
    ledger.drop(arrival, cause, now);
  }

  void capture(int link, Capture capture) {
    links[link].captures = Capture.with(links[link].captures, capture);
  }

  /** Sets all counters to zero. The first call also starts the events. */
  void beginMeasurement(long now) {
    advance(now);
    sampling = Sampling.of(spec, now);
    for (Link link : links) {
      link.counters = new LinkCounters(sampling);
    }
    ledger.reset();
    routers.forgetFlows();
    timeline.start(now);
  }

  /** Copies the counters now, and leaves the slower work to whoever asks for the result. */
  Supplier<NetworkStatistics> snapshot(long now, FidelityMeter meter) {
    advance(now);
    LinkCounters[] copies = new LinkCounters[links.length];
    for (int id = 0; id < links.length; id++) {
      copies[id] = links[id].counters.copy();
    }
    Sampling steps = sampling;
    Supplier<List<FlowStatistics>> flows = routers.flows().snapshot(steps.origin());
    PacketBalance balance = ledger.balance();
    Fidelity fidelity = meter.figures(now, balance.drops().emulatorsOwn());
    return () ->
        new NetworkStatistics(
            Duration.ofNanos(now - steps.origin()),
            Duration.ofNanos(steps.finest() << steps.doublings(now)),
            spec.links().stream().map(link -> copies[link.id()].statistics(link, now)).toList(),
            flows.get(),
            balance,
            fidelity);
  }

  /** Counts packets that a host sent, but that its device had no room for. */
  void overflowed(int host, int packets, long now) {
    ledger.sent(packets);
    ledger.lose(links[spec.uplink(host)], DropCause.TUN_OVERFLOW, packets, now);
  }

  private void handleEvents(long until) {
    for (Event event = schedule.takeDue(until); event != null; event = schedule.takeDue(until)) {
      if (event instanceof Packet packet) {
        handle(packet);
      } else {
        ((Link) event).transmitterFree(event.time);
      }
    }
  }

  private void handle(Packet packet) {
    Link link = packet.hop.link;
    if (packet.resumed) {
      packet.resumed = false;
      routers.offer(packet, packet.time);
    } else if (packet.outages != link.outages) {
      ledger.drop(packet, DropCause.LINK_DOWN, packet.time);
    } else if (link.toHost >= 0) {
      arrivals.add(packet);
    } else {
      routers.receive(packet, packet.time);
    }
  }

  @Override
  public void close() {
    buffers.close();
  }
}
