package io.edgebed.schemes.cache;

import io.edgebed.schemes.settings.Settings;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;

/** Plain LRU by bytes. O(1) amortised for each use. */
public final class LeastRecentlyUsed implements CachePolicy {
  @Override
  public String name() {
    return "lru";
  }

  @Override
  public String description() {
    return "Evicts the segment that has gone unused the longest.";
  }

  @Override
  public Cache newCache(long capacityBytes, Settings settings) {
    return new Cache() {
      private final Set<Piece> oldestFirst = new LinkedHashSet<>();
      private long usedBytes;

      @Override
      public boolean hit(Piece piece) {
        return oldestFirst.remove(piece) && oldestFirst.add(piece);
      }

      @Override
      public void offer(Piece piece) {
        if (piece.length() > capacityBytes || hit(piece)) {
          return;
        }
        Iterator<Piece> victims = oldestFirst.iterator();
        while (piece.length() > capacityBytes - usedBytes) {
          usedBytes -= victims.next().length();
          victims.remove();
        }
        oldestFirst.add(piece);
        usedBytes += piece.length();
      }
    };
  }
}
