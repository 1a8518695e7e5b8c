package io.edgebed.network.statistics;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How closely the emulator kept to its model. A packet's lateness is how long it may have waited to
 * be read, plus how long after its due time it was delivered.
 *
 * @param packets those delivered
 * @param latePackets those later than 1 ms, and than a tenth of their time in the network
 * @param longestStall the longest time for which the loop neither slept as planned nor came round
 * @param ownDrops packets lost by the emulator, and not by the model
 * @param load the processors that the loop and its courier kept busy, on average; at most 2
 * @param saturatedTime the time, in steps of 100 ms, for which that load was over 0.9 and added
 *     over a tenth to packets' time in the network
 * @param saturatedPackets the packets delivered in that time
 * @param hardLimit the limit that stopped the network, if one did
 */
public record Fidelity(
    long packets,
    long latePackets,
    Duration latenessP50,
    Duration latenessP99,
    Duration latenessMax,
    Duration longestStall,
    long ownDrops,
    double load,
    Duration saturatedTime,
    long saturatedPackets,
    @Nullable Duration hardLimit) {
  /** A packet that is no later than this is on time, however short its path. */
  public static final Duration TOLERANCE = Duration.ofMillis(1);

  /** On a long path, a packet may be late by its time in the network over this. */
  public static final int TOLERANCE_DIVISOR = 10;

  /** The verdict on the network alone. */
  public Verdict verdict() {
    return verdict(TimerLateness.UNKNOWN);
  }

  /** The verdict on the network and on the nodes that ran on it. */
  public Verdict verdict(TimerLateness timers) {
    return new Judge(this, timers).verdict();
  }

  /** These figures with more drops of the emulator's own. */
  public Fidelity plusOwnDrops(long more) {
    return new Fidelity(
        packets,
        latePackets,
        latenessP50,
        latenessP99,
        latenessMax,
        longestStall,
        ownDrops + more,
        load,
        saturatedTime,
        saturatedPackets,
        hardLimit);
  }
}
