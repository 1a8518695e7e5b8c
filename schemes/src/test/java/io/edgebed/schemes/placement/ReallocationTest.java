package io.edgebed.schemes.placement;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReallocationTest {
  private static Reallocation of(Cdn cdn, List<Double> shares) {
    return new Reallocation(cdn, cdn.areas().get(0), shares, Settings.DEFAULTS);
  }

  private static List<Double> zipf(Cdn cdn) {
    return Demand.zipf(cdn.titles().size(), 1);
  }

  private static List<Double> shuffled(Cdn cdn, Random random) {
    List<Double> shares = new ArrayList<>(zipf(cdn));
    Collections.shuffle(shares, random);
    return shares;
  }

  private static double busiest(List<BitSet> allocation, List<Double> shares) {
    return Arrays.stream(ExpectedLoad.shares(allocation, shares)).max().orElseThrow();
  }

  private final Cdn papers = new LineCdn().edges(0, 1, 1, 1, 1).titles(100, 10).build();

  @Test
  void nothingMovesWhileDemandIsTheSame() {
    Reallocation again = of(papers, zipf(papers));
    assertFalse(again.isDue(again.fromScratch(), 1e9));
    assertEquals(again.fromScratch(), again.from(again.fromScratch()));
  }

  @Test
  void aNewHitCostsLittleMoreThanItsOwnCopies() {
    List<BitSet> present = of(papers, zipf(papers)).fromScratch();
    List<Double> shares = new ArrayList<>(zipf(papers));
    Collections.rotate(shares, -1);
    Reallocation again = of(papers, shares);
    assertTrue(again.isDue(present, 10_000));
    assertFalse(again.isDue(present, 10), "ten requests prove nothing");
    assertTrue(again.bytesToFetch(present, again.fromScratch()) >= 700);
    long bytes = again.bytesToFetch(present, again.from(present));
    assertTrue(
        bytes >= 30 && bytes <= 50, bytes + " bytes, of which the hit's three new copies are 30");
  }

  @Property(tries = 150, seed = "3")
  void theResultHasThePapersCopiesItsBalanceAndFitsStorage(@ForAll long seed) {
    var random = new Random(seed);
    Cdn cdn = LineCdn.random(random).build();
    List<BitSet> present = of(cdn, zipf(cdn)).fromScratch();
    List<Double> shares = shuffled(cdn, random);
    Reallocation again = of(cdn, shares);
    List<BitSet> next = again.from(present);
    assertArrayEquals(
        ExpectedLoad.copies(again.fromScratch(), shares.size()),
        ExpectedLoad.copies(next, shares.size()));
    assertTrue(busiest(next, shares) <= again.loadLimit() + 1e-9);
    assertTrue(
        again.bytesToFetch(present, next) <= again.bytesToFetch(present, again.fromScratch()));
    for (BitSet server : next) {
      assertTrue(
          server.stream().mapToLong(title -> cdn.title(title).bytes()).sum()
              <= cdn.edgeStorage().bytes());
    }
  }

  @Test
  void itFetchesNearlyAsLittleAsAnExhaustiveSearch() {
    Cdn cdn = new LineCdn().edges(0, 1, 1, 1).titles(8, 1).build();
    List<BitSet> present = of(cdn, zipf(cdn)).fromScratch();
    var random = new Random(1);
    long ours = 0;
    long least = 0;
    long fromScratch = 0;
    for (int trial = 0; trial < 50; trial++) {
      List<Double> shares = shuffled(cdn, random);
      Reallocation again = of(cdn, shares);
      ours += again.bytesToFetch(present, again.from(present));
      fromScratch += again.bytesToFetch(present, again.fromScratch());
      least +=
          new Search(
                  present, shares, ExpectedLoad.copies(again.fromScratch(), 8), again.loadLimit())
              .fewestCopies(0, new double[3]);
    }
    String copies = "least " + least + ", ours " + ours + ", from scratch " + fromScratch;
    assertTrue(least <= ours && ours <= 1.05 * least && 2 * ours < fromScratch, copies);
  }

  /** Tries every set of servers for every title. */
  private static final class Search {
    private final List<BitSet> present;
    private final List<Double> shares;
    private final int[] copies;
    private final double limit;

    Search(List<BitSet> present, List<Double> shares, int[] copies, double limit) {
      this.present = present;
      this.shares = shares;
      this.copies = copies;
      this.limit = limit;
    }

    int fewestCopies(int title, double[] load) {
      int best = 1000;
      if (Arrays.stream(load).anyMatch(each -> each > limit + 1e-12)) {
        return best;
      }
      if (title == copies.length) {
        return 0;
      }
      for (int set = 1; set < 1 << load.length; set++) {
        if (Integer.bitCount(set) == copies[title]) {
          double[] after = load.clone();
          int fetched = 0;
          for (int server = 0; server < load.length; server++) {
            if ((set >> server & 1) == 1) {
              after[server] += shares.get(title) / copies[title];
              fetched += present.get(server).get(title) ? 0 : 1;
            }
          }
          best = Math.min(best, fetched + fewestCopies(title + 1, after));
        }
      }
      return best;
    }
  }
}
