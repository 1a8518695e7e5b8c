package io.edgebed.network.live;

import io.edgebed.network.Aqm;
import io.edgebed.network.LinkDirection;
import io.edgebed.network.LinkModel;
import io.edgebed.network.LinkUpdate;
import io.edgebed.network.statistics.DropCause;
import java.time.Duration;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a link at work: a queue, a transmitter and a wire. As an event, it stands for
 * its transmitter becoming free.
 *
 * <p>A train stays whole only where its segments would all fare alike. Near a full queue, an AQM's
 * threshold or too small an MTU they are taken one by one, each at its own time.
 */
final class Link extends Event {
  /** A spread-out train counts as queued all at once, so it must be small beside the queue. */
  private static final int TRAINS_PER_QUEUE = 4;

  final int id;
  final int fromNode;
  final int toNode;

  /** The index of the host at the far end, or -1 for a router. */
  final int toHost;

  // The extremes of its settings, over all events.
  long leastDelay = Long.MAX_VALUE;
  int leastMtu = Integer.MAX_VALUE;
  int mostMtu;

  LinkCounters counters;
  Capture[] captures = Capture.NONE;
  int outages;

  private final Surroundings around;
  private final SplittableRandom random;
  private final PacketLine queue = new PacketLine();
  private final Transmitter transmitter = new Transmitter();
  private final Channel channel;
  private LinkModel model;
  private QueueLimit limit;
  private @Nullable RandomEarlyDetection red;
  private @Nullable ControlledDelay codel;
  private boolean up = true;
  private boolean awaitingTransmitter;
  private long queuedPackets;
  private long queuedBytes;

  /** What all the links of a network share. */
  record Surroundings(
      PacketPool pool, Schedule schedule, Ledger ledger, Duration longestRoundTrip, int routers) {}

  Link(LinkDirection direction, Surroundings around, SplittableRandom random, Sampling sampling) {
    this.around = around;
    this.random = random;
    id = direction.id();
    fromNode = direction.fromNode();
    toNode = direction.toNode();
    toHost = Math.max(-1, toNode - around.routers());
    counters = new LinkCounters(sampling);
    channel = new Channel(random.split());
    model = direction.model();
    limit = QueueLimit.of(model, around.longestRoundTrip());
    transmitter.configure(model, 0);
    channel.configure(model);
    startAqm();
    foresee(model);
  }

  /** Takes note of a model that the link will have at some time. */
  void foresee(LinkModel future) {
    leastMtu = Math.min(leastMtu, future.mtu());
    mostMtu = Math.max(mostMtu, future.mtu());
    leastDelay = Math.min(leastDelay, Math.max(0, future.delay().minus(future.jitter()).toNanos()));
  }

  int mtu() {
    return model.mtu();
  }

  boolean isUp() {
    return up;
  }

  void restartTrace(long now) {
    transmitter.restartTrace(now);
  }

  void apply(LinkUpdate update, long now) {
    LinkModel old = model;
    model = update.model();
    limit = QueueLimit.of(model, around.longestRoundTrip());
    transmitter.configure(model, now);
    channel.configure(model);
    if (!model.aqm().equals(old.aqm()) || model.mtu() != old.mtu()) {
      startAqm();
    }
    if (up && !update.up()) {
      outages++;
      transmitter.abort(now);
      for (Packet packet = queue.poll(); packet != null; packet = queue.poll()) {
        around.ledger().drop(packet, DropCause.LINK_DOWN, now);
      }
      queuedPackets = 0;
      queuedBytes = 0;
    }
    up = update.up();
  }

  /** Takes a packet that fits the MTU. */
  void offer(Packet offered, long now) {
    if (!up) {
      around.ledger().drop(offered, DropCause.LINK_DOWN, now);
      return;
    }
    Packet packet = offered;
    if (!transmitter.isUnlimited()) {
      int unstarted = transmitter.unstartedSegments(now);
      long backlog = queuedBytes + (long) unstarted * transmitter.sendingBytes();
      long filling = limit.sizeOf(queuedPackets + unstarted, backlog);
      if (packet.segments > 1 && !takesWhole(packet, filling)) {
        packet = around.pool().split(offered, 1);
        around.schedule().remainder(offered);
      }
      boolean idle = queuedPackets == 0 && transmitter.busyUntil() <= now;
      DropCause refusal = admit(packet, filling, idle, now);
      if (refusal != null) {
        around.ledger().drop(packet, refusal, now);
        return;
      }
      if (!idle || packet.segments > 1) {
        noteDepth(packet, backlog, idle, now);
      }
    }
    queue.add(packet);
    queuedPackets += packet.segments;
    queuedBytes += packet.ipBytes();
    serve(now);
  }

  void transmitterFree(long now) {
    awaitingTransmitter = false;
    counters.queued(queuedBytes, now);
    serve(now);
  }

  private void startAqm() {
    red = model.aqm() instanceof Aqm.Red given ? new RandomEarlyDetection(given, random) : null;
    codel = model.aqm() instanceof Aqm.CoDel given ? new ControlledDelay(given, mtu()) : null;
  }

  private boolean takesWhole(Packet train, long filling) {
    long size = limit.sizeOf(train.segments, train.ipBytes());
    return filling + size <= limit.capacity()
        && (train.head == train.tail || size * TRAINS_PER_QUEUE <= limit.capacity())
        && (red == null || red.isCalm(share(filling + size)));
  }

  /** Why the queue turns a packet away, or null. */
  private @Nullable DropCause admit(Packet packet, long filling, boolean idle, long now) {
    if (red != null) {
      if (idle) {
        red.idled((double) (now - transmitter.busyUntil()) / (double) transmitter.nanosFor(mtu()));
      }
      for (int i = 0; i < packet.segments; i++) {
        if (red.signals(share(filling)) && (red.isOverwhelmed() || !mark(packet))) {
          return DropCause.AQM;
        }
      }
    }
    boolean fits = filling + limit.sizeOf(packet.segments, packet.ipBytes()) <= limit.capacity();
    return idle || fits ? null : DropCause.QUEUE_FULL;
  }

  private double share(long filling) {
    return (double) filling / (double) Math.max(1, limit.capacity());
  }

  /** The depth as the train's last segment finds it, after the ones that left meanwhile. */
  private void noteDepth(Packet packet, long backlog, boolean idle, long now) {
    long gone = idle ? 1 : 0;
    if (packet.tail > packet.head) {
      gone += (packet.tail - packet.head + 1) / transmitter.nanosFor(packet.leadBytes());
    }
    counters.queued(backlog + packet.ipBytes() - gone * packet.leadBytes(), now);
  }

  private boolean mark(Packet packet) {
    if (!model.ecn() || (packet.buffer.bytes.get(Ipv4.TOS) & Ipv4.ECN_MASK) == 0) {
      return false;
    }
    packet.congestionMarked = true;
    counters.marked();
    return true;
  }

  private void serve(long now) {
    for (Packet first = queue.first(); first != null; first = queue.first()) {
      if (transmitter.busyUntil() > now) {
        if (!awaitingTransmitter) {
          awaitingTransmitter = true;
          around.schedule().readiness(this, transmitter.busyUntil());
        }
        return;
      }
      Packet packet = dequeue(first, now);
      if (codel != null && codel.signals(now, now - packet.head, queuedBytes) && !mark(packet)) {
        around.ledger().drop(packet, DropCause.AQM, now);
      } else {
        transmit(packet, now);
      }
    }
  }

  private Packet dequeue(Packet first, long now) {
    boolean watched = codel != null && !codel.isBelowTarget(now - first.head);
    int segments = watched ? 1 : transmitter.longestTrain(first);
    Packet packet = first;
    if (segments < first.segments) {
      packet = around.pool().split(first, segments);
    } else {
      queue.poll();
    }
    queuedPackets -= packet.segments;
    queuedBytes -= packet.ipBytes();
    return packet;
  }

  private void transmit(Packet packet, long now) {
    counters.sent(packet, transmitter.wireBytes(packet), transmitter.send(packet, now), now);
    for (Capture capture : captures) {
      capture.record(packet, around.pool().buffers.scratch());
    }
    int kept = 0;
    while (channel.isLossy() && kept < packet.segments) {
      DropCause loss = channel.draw();
      if (loss == null) {
        kept++;
        continue;
      }
      if (kept > 0) {
        launch(around.pool().split(packet, kept));
        kept = 0;
      }
      if (packet.segments == 1) {
        around.ledger().drop(packet, loss, now);
        return;
      }
      around.ledger().drop(around.pool().split(packet, 1), loss, now);
    }
    launch(packet);
  }

  /** A router starts on a train when its head arrives; a host gets it when it is complete. */
  private void launch(Packet packet) {
    channel.cross(packet);
    packet.outages = outages;
    around.schedule().arrival(packet, id, toHost < 0 ? packet.head : packet.tail);
  }
}
