package io.edgebed.network.live;

import io.edgebed.network.LinkDirection;
import io.edgebed.network.statistics.DropCause;
import io.edgebed.network.statistics.LinkStatistics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The running sums and the time series behind {@link LinkStatistics}. */
final class LinkCounters {
  // A step's figures: drops by their causes' slots, and then these two.
  private static final int WIRE_BYTES = Ledger.CAUSES.size();
  private static final int QUEUE_BYTES = WIRE_BYTES + 1;
  private static final int FIGURES = QUEUE_BYTES + 1;
  private static final long[] NOTHING = {};

  private final Sampling sampling;
  private long packets;
  private long ipBytes;
  private long marked;
  private long queueDelay;

  /** The figures of the step that is under way. An idle link never needs any. */
  private long[] open = NOTHING;

  private long openStep;
  private long openUntil = Long.MIN_VALUE;
  private int doublings;

  /** Past steps' figures other than 0, in pairs: step * FIGURES + figure, then its value. */
  private long[] past = NOTHING;

  private int pastLength;

  LinkCounters(Sampling sampling) {
    this.sampling = sampling;
  }

  void sent(Packet packet, long wireBytes, long waited, long now) {
    packets += packet.segments;
    ipBytes += packet.ipBytes();
    queueDelay += waited;
    figuresAt(now)[WIRE_BYTES] += wireBytes;
  }

  void queued(long bytes, long now) {
    long[] figures = figuresAt(now);
    figures[QUEUE_BYTES] = Math.max(figures[QUEUE_BYTES], bytes);
  }

  void marked() {
    marked++;
  }

  void dropped(DropCause cause, int count, long now) {
    figuresAt(now)[Ledger.slot(cause)] += count;
  }

  LinkCounters copy() {
    var copy = new LinkCounters(sampling);
    copy.packets = packets;
    copy.ipBytes = ipBytes;
    copy.marked = marked;
    copy.queueDelay = queueDelay;
    copy.open = open.length == 0 ? NOTHING : open.clone();
    copy.openStep = openStep;
    copy.doublings = doublings;
    copy.past = pastLength == 0 ? NOTHING : Arrays.copyOf(past, pastLength);
    copy.pastLength = pastLength;
    return copy;
  }

  /** Closes the series, so call it on a copy. */
  LinkStatistics statistics(LinkDirection link, long now) {
    closeStep();
    coarsen(sampling.doublings(now));
    List<LinkStatistics.Sample> samples = new ArrayList<>();
    long[] total = new long[FIGURES];
    for (int at = 0; at < pastLength; ) {
      long step = past[at] / FIGURES;
      long[] figures = new long[FIGURES];
      for (; at < pastLength && past[at] / FIGURES == step; at += 2) {
        merge(figures, at);
        merge(total, at);
      }
      samples.add(
          new LinkStatistics.Sample(
              (int) step, figures[WIRE_BYTES], figures[QUEUE_BYTES], Ledger.drops(figures)));
    }
    return new LinkStatistics(
        link,
        packets,
        ipBytes,
        total[WIRE_BYTES],
        marked,
        Ledger.drops(total),
        total[QUEUE_BYTES],
        Duration.ofNanos(queueDelay),
        List.copyOf(samples));
  }

  private long[] figuresAt(long now) {
    if (now >= openUntil) {
      openStepAt(now);
    }
    return open;
  }

  private void openStepAt(long now) {
    if (open.length == 0) {
      open = new long[FIGURES];
    }
    closeStep();
    coarsen(sampling.doublings(now));
    long length = sampling.finest() << doublings;
    openStep = (now - sampling.origin()) / length;
    openUntil = sampling.origin() + (openStep + 1) * length;
  }

  private void closeStep() {
    for (int figure = 0; figure < open.length; figure++) {
      if (open[figure] != 0) {
        if (pastLength == past.length) {
          past = Arrays.copyOf(past, Math.max(32, 2 * pastLength));
        }
        past[pastLength++] = openStep * FIGURES + figure;
        past[pastLength++] = open[figure];
        open[figure] = 0;
      }
    }
  }

  /** Merges past steps in place: what is written back is never longer than what was read. */
  private void coarsen(int wanted) {
    int shift = wanted - doublings;
    if (shift <= 0) {
      return;
    }
    doublings = wanted;
    int length = pastLength;
    pastLength = 0;
    for (int at = 0; at < length; ) {
      openStep = (past[at] / FIGURES) >> shift;
      for (; at < length && (past[at] / FIGURES) >> shift == openStep; at += 2) {
        merge(open, at);
      }
      closeStep();
    }
  }

  private void merge(long[] figures, int at) {
    int figure = (int) (past[at] % FIGURES);
    long value = past[at + 1];
    figures[figure] =
        figure == QUEUE_BYTES ? Math.max(figures[figure], value) : figures[figure] + value;
  }
}
