package io.edgebed.network;

import io.edgebed.units.BitRate;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one direction of a link treats packets: they wait in a queue, are sent at the rate, may be
 * lost on the wire, and arrive after the delay.
 *
 * @param rate on the wire, overhead included; null if unlimited or given by the trace
 * @param jitter each packet's delay is drawn evenly from delay ± jitter, and is never negative
 * @param reorder whether jitter may let a packet overtake another
 * @param loss the chance that each packet is lost, on top of any burst loss
 * @param overhead bytes that each packet costs on the wire beyond its IP length
 * @param ecn whether RED and CoDel mark ECN-capable packets and do not drop them
 * @param weight the IGP metric
 */
public record LinkModel(
    @Nullable BitRate rate,
    @Nullable RateTrace trace,
    Duration delay,
    Duration jitter,
    boolean reorder,
    double loss,
    @Nullable BurstLoss burstLoss,
    int mtu,
    int overhead,
    QueueSize queue,
    Aqm aqm,
    boolean ecn,
    double weight) {
  static final int SMALLEST_MTU = 68;
  private static final int LARGEST_MTU = 65_535;
  private static final int LARGEST_OVERHEAD = 10_000;
  private static final Duration LONGEST_DELAY = Duration.ofHours(1);

  /** Preamble 8, header 14, checksum 4 and the gap between frames 12. */
  public static final int ETHERNET_OVERHEAD = 38;

  /** No limit, no delay and no loss, with Ethernet's MTU and overhead. */
  public static final LinkModel IDEAL =
      new LinkModel(
          null,
          null,
          Duration.ZERO,
          Duration.ZERO,
          false,
          0,
          null,
          1500,
          ETHERNET_OVERHEAD,
          new QueueSize.Auto(),
          new Aqm.DropTail(),
          false,
          1);

  /** A setting that {@link #with(String, String)} accepts. */
  public record Key(String name, String help) {}

  public LinkModel {
    require(rate == null || trace == null, "a link has a rate or a trace, not both.");
    require(
        rate == null || rate.bitsPerSecond() > 0,
        "a rate must be above 0. Write 'unlimited' for no limit, or take the link down.");
    require(isWithinLimit(delay) && isWithinLimit(jitter), "a delay must be between 0s and 1h.");
    require(loss >= 0 && loss <= 1, "loss must be between 0% and 100%.");
    require(mtu >= SMALLEST_MTU && mtu <= LARGEST_MTU, "an MTU must be between 68 and 65535.");
    require(overhead >= 0 && overhead <= LARGEST_OVERHEAD, "overhead must be between 0 and 10000.");
    require(weight >= 0 && Double.isFinite(weight), "a weight must be zero or more.");
  }

  /** Every setting, in the order of the manual. */
  public static List<Key> keys() {
    return LinkSettings.keys();
  }

  /** Whether this names a setting. Letter case, and _ for -, do not matter. */
  public static boolean isKey(String key) {
    return LinkSettings.isKey(key);
  }

  /**
   * This model with one setting changed.
   *
   * @throws IllegalArgumentException for an unknown key or a bad value, with the cure
   */
  public LinkModel with(String key, String value) {
    return with(key, value, Path.of(""));
  }

  /** As {@link #with(String, String)}, looking for a trace file in the given folder. */
  public LinkModel with(String key, String value, Path folder) {
    return LinkSettings.parse(key, value, folder).apply(this);
  }

  public LinkModel withDelay(Duration oneWay) {
    return LinkSettings.edit(this, draft -> draft.delay = oneWay);
  }

  /** The wire rate: the fixed one, a trace's mean, or infinity. */
  public double meanBitsPerSecond() {
    if (trace != null) {
      return trace.packetsPerSecond() * (RateTrace.OPPORTUNITY_BYTES + overhead) * Byte.SIZE;
    }
    return rate == null ? Double.POSITIVE_INFINITY : (double) rate.bitsPerSecond();
  }

  /** The share of packets lost on the wire in the long run, by both kinds of loss. */
  public double meanLoss() {
    return burstLoss == null ? loss : 1 - (1 - loss) * (1 - burstLoss.meanLoss());
  }

  private static boolean isWithinLimit(Duration time) {
    return !time.isNegative() && time.compareTo(LONGEST_DELAY) <= 0;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
