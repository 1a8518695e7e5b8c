package io.edgebed.network.live;

import io.edgebed.network.BurstLoss;
import io.edgebed.network.LinkModel;
import io.edgebed.network.statistics.DropCause;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The wire of one link direction: its losses and its delay. */
final class Channel {
  private static final int FLOW_SLOTS = 16;

  private final SplittableRandom random;

  /** When the last train of the flows with each hash ends, so that no flow overtakes itself. */
  private final long[] trainEnds = new long[FLOW_SLOTS];

  private long delay;
  private long jitter;
  private boolean reorder;
  private double loss;
  private @Nullable BurstLoss burstLoss;
  private boolean bad;
  private long lastArrival;

  Channel(SplittableRandom random) {
    this.random = random;
  }

  void configure(LinkModel model) {
    delay = model.delay().toNanos();
    jitter = model.jitter().toNanos();
    reorder = model.reorder();
    loss = model.loss();
    burstLoss = model.burstLoss();
  }

  boolean isLossy() {
    return loss > 0 || burstLoss != null;
  }

  /** Decides the next packet's fate: why it is lost, or null. */
  @Nullable DropCause draw() {
    BurstLoss bursts = burstLoss;
    if (bursts != null) {
      bad = bad ? random.nextDouble() >= bursts.leave() : random.nextDouble() < bursts.enter();
      if (random.nextDouble() < (bad ? bursts.lossWhenBad() : bursts.lossWhenGood())) {
        return DropCause.BURST_LOSS;
      }
    }
    return loss > 0 && random.nextDouble() < loss ? DropCause.RANDOM_LOSS : null;
  }

  /** Moves a packet's times from the near end of the wire to the far end. */
  void cross(Packet packet) {
    long taken = jitter == 0 ? delay : Math.max(0, delay + random.nextLong(-jitter, jitter + 1));
    packet.head += taken;
    packet.tail += taken;
    if (!reorder || jitter == 0) {
      int slot = packet.flow.hash & (FLOW_SLOTS - 1);
      packet.head = Math.max(packet.head, Math.max(lastArrival, trainEnds[slot]));
      packet.tail = Math.max(packet.tail, packet.head);
      lastArrival = packet.head;
      trainEnds[slot] = packet.tail;
    }
  }
}
