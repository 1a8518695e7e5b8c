package io.edgebed.schemes.cache;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.schemes.settings.Settings;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CachePolicyTest {
  private static Cache cache(String policy, long bytes) {
    return CachePolicy.KNOWN.get(policy).newCache(bytes, Settings.DEFAULTS);
  }

  private static Piece segment(int title, int number) {
    return new Piece(title, (number - 1) * 100L, 100);
  }

  @Property(tries = 50, seed = "2004")
  void noPolicyHoldsMoreThanItsCapacity(
      @ForAll @IntRange(max = 3000) int capacity, @ForAll long seed) {
    for (CachePolicy policy : CachePolicy.KNOWN.all()) {
      Cache cache = policy.newCache(capacity, Settings.DEFAULTS);
      var random = new Random(seed);
      Set<Piece> offered = new HashSet<>();
      for (int i = 0; i < 200; i++) {
        int length = 100 + 150 * random.nextInt(4);
        var piece = new Piece(length, (long) random.nextInt(8) * length, length);
        cache.offer(piece);
        offered.add(piece);
      }
      assertTrue(offered.stream().filter(cache::hit).mapToLong(Piece::length).sum() <= capacity);
    }
  }

  @Test
  void lruEvictsWhatHasGoneUnusedLongest() {
    Cache cache = cache("lru", 200);
    cache.offer(segment(0, 1));
    cache.offer(segment(0, 2));
    assertTrue(cache.hit(segment(0, 1)));
    cache.offer(segment(0, 3));
    assertFalse(cache.hit(segment(0, 2)));
    assertTrue(cache.hit(segment(0, 1)) && cache.hit(segment(0, 3)));
  }

  @Test
  void theFirstSegmentOutlastsLaterOnesThatWereUsedSince() {
    Cache cache = cache("early-segments", 200);
    for (int number : new int[] {1, 8, 9, 10}) {
      cache.offer(segment(0, number));
    }
    assertTrue(cache.hit(segment(0, 1)));
    assertFalse(cache.hit(segment(0, 8)));
  }

  @Test
  void theFirstSegmentOfAForgottenTitleAgesOut() {
    Cache cache = cache("early-segments", 200);
    cache.offer(segment(0, 1));
    for (int i = 0; i < 40; i++) {
      cache.offer(segment(1, 8 + i % 8));
    }
    assertFalse(cache.hit(segment(0, 1)));
  }
}
