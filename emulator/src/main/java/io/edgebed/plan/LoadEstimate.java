package io.edgebed.plan;

import io.edgebed.network.NetworkSpec;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.cdn.Viewing;
import java.time.Duration;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * What a plan asks of a machine, from arithmetic alone: every viewing is taken to start at once and
 * never to stall.
 *
 * @param peakViewings the most that play at one moment
 * @param peakBitsPerSecond the most that they consume together
 * @param play from the first request to the end of the last viewing
 * @param overloadedClients the clients whose viewings ever want more than their link gives
 */
public record LoadEstimate(
    int hosts,
    int viewings,
    int peakViewings,
    double peakBitsPerSecond,
    long contentBytes,
    Duration play,
    int overloadedClients) {
  private record Playing(long end, int client, long bitsPerSecond) {}

  public static LoadEstimate of(Plan plan) {
    NetworkSpec network = plan.network();
    PriorityQueue<Playing> playing = new PriorityQueue<>(Comparator.comparingLong(Playing::end));
    long[] byClient = new long[network.hosts().size()];
    var overloaded = new BitSet();
    int peakViewings = 0;
    long rate = 0;
    long peakRate = 0;
    long bytes = 0;
    long end = plan.duration().toNanos();
    for (Viewing viewing : plan.viewings()) {
      while (!playing.isEmpty() && playing.element().end() <= viewing.startNanos()) {
        Playing over = playing.remove();
        rate -= over.bitsPerSecond();
        byClient[over.client()] -= over.bitsPerSecond();
      }
      Title title = plan.cdn().title(viewing.title());
      long watched = Math.round(title.bytes() * viewing.watched());
      var next =
          new Playing(
              viewing.startNanos() + title.nanosOf(watched),
              viewing.client(),
              title.bitRate().bitsPerSecond());
      playing.add(next);
      rate += next.bitsPerSecond();
      byClient[next.client()] += next.bitsPerSecond();
      if ((double) byClient[next.client()]
          > network.links().get(network.downlink(next.client())).model().meanBitsPerSecond()) {
        overloaded.set(next.client());
      }
      peakViewings = Math.max(peakViewings, playing.size());
      peakRate = Math.max(peakRate, rate);
      bytes += watched;
      end = Math.max(end, next.end());
    }
    return new LoadEstimate(
        byClient.length,
        plan.viewings().size(),
        peakViewings,
        (double) peakRate,
        bytes,
        Duration.ofNanos(end),
        overloaded.cardinality());
  }
}
