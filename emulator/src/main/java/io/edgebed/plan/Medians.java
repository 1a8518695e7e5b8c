package io.edgebed.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Greedy k-median: adds the place that most shortens everyone's way to their nearest chosen place.
 * Gains only shrink, so stale ones are re-examined lazily (Minoux, 1978). O(k n²) at worst, and
 * near O(n²) in practice.
 */
final class Medians {
  private record Offer(int place, long gain, int round) {}

  private Medians() {}

  /**
   * The chosen places, best first. If there are too few candidates, they are used again in turn.
   *
   * @param delay from each place to each other
   */
  static List<Integer> choose(
      int count, List<Integer> candidates, List<Integer> served, int[][] delay) {
    long[] nearest = new long[delay.length];
    Arrays.fill(nearest, Integer.MAX_VALUE);
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingLong(Offer::gain).reversed().thenComparingInt(Offer::place));
    candidates.forEach(place -> offers.add(new Offer(place, Long.MAX_VALUE, -1)));
    List<Integer> chosen = new ArrayList<>();
    while (chosen.size() < count && !offers.isEmpty()) {
      Offer best = offers.remove();
      int[] from = delay[best.place()];
      if (best.round() == chosen.size()) {
        chosen.add(best.place());
        served.forEach(place -> nearest[place] = Math.min(nearest[place], from[place]));
      } else {
        long gain =
            served.stream().mapToLong(place -> Math.max(0, nearest[place] - from[place])).sum();
        offers.add(new Offer(best.place(), gain, chosen.size()));
      }
    }
    return IntStream.range(0, count).mapToObj(i -> chosen.get(i % chosen.size())).toList();
  }
}
