package io.edgebed.schemes.cache;

import io.edgebed.schemes.settings.Settings;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/**
 * LRU that spares low-numbered segments (Liu, Yang, Yu and Tseng, 2004, section 3.2.1).
 *
 * <p>The paper gives no rule. This is Young's GreedyDual with a credit of 1 / j for segment j,
 * which is how often a broadcast sends it. With equal credits it would be plain LRU; with these,
 * segment 1 of a title that nobody watches still ages out. O(log n) for each use.
 */
public final class EarlySegmentsFirst implements CachePolicy {
  @Override
  public String name() {
    return "early-segments";
  }

  @Override
  public String description() {
    return "LRU that spares the start of a title: an unused segment j is kept about 1/j as long as the first.";
  }

  @Override
  public Cache newCache(long capacityBytes, Settings settings) {
    return new GreedyDual(capacityBytes);
  }

  private record Entry(Piece piece, double worth, long use) {}

  private static final class GreedyDual implements Cache {
    private final long capacityBytes;
    private final Map<Piece, Entry> entries = new HashMap<>();
    private final NavigableSet<Entry> cheapestFirst =
        new TreeSet<>(Comparator.comparingDouble(Entry::worth).thenComparingLong(Entry::use));

    /** The worth of the last victim. Raising it ages all that stay. */
    private double floor;

    private long uses;
    private long usedBytes;

    GreedyDual(long capacityBytes) {
      this.capacityBytes = capacityBytes;
    }

    @Override
    public boolean hit(Piece piece) {
      Entry entry = entries.get(piece);
      if (entry != null) {
        cheapestFirst.remove(entry);
        credit(piece);
      }
      return entry != null;
    }

    @Override
    public void offer(Piece piece) {
      if (piece.length() > capacityBytes || hit(piece)) {
        return;
      }
      // The newcomer competes too: a late segment does not push out an early one in use.
      credit(piece);
      usedBytes += piece.length();
      while (usedBytes > capacityBytes) {
        Entry victim = Objects.requireNonNull(cheapestFirst.pollFirst());
        entries.remove(victim.piece);
        usedBytes -= victim.piece.length();
        floor = victim.worth;
      }
    }

    private void credit(Piece piece) {
      long number = 1 + Math.round((double) piece.offset() / piece.length());
      var entry = new Entry(piece, floor + 1.0 / number, uses++);
      entries.put(piece, entry);
      cheapestFirst.add(entry);
    }
  }
}
