package io.edgebed.schemes.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.schemes.settings.Settings;
import io.edgebed.units.BitRate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class HrpTest {
  private static final Contract PAPER = Contract.of(BitRate.parse("0.5Mbit/s"), Settings.DEFAULTS);
  private static final List<HybridPlacement> BASELINES =
      List.of(
          new HybridGreedyGlobal(),
          new HybridSingleGreedy(),
          new HybridHotSpot(),
          new HybridRandom());

  private static EdgeFigures edge(String name, double linkPrice, double p2pRequests) {
    return new EdgeFigures(name, linkPrice, new EdgeTerms(0.01, 10, 100), 20, p2pRequests);
  }

  /** Link prices are of the size of the gains, so that the choices depend on each other. */
  private static Market randomMarket(Random random, int size) {
    int[] parents = new int[size];
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    List<EdgeFigures> edges = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int above = i - 1 - random.nextInt(Math.min(i + 1, 4));
      parents[order.get(i)] = above < 0 ? Market.ORIGIN : order.get(above);
      edges.add(
          new EdgeFigures(
              "e" + i,
              random.nextDouble() * 120,
              EdgeTerms.drawn("e" + i, Settings.DEFAULTS, random.nextLong()),
              random.nextInt(60),
              random.nextInt(300)));
    }
    return new Market(PAPER, edges, parents);
  }

  private static double profit(Market market, BitSet replicas) {
    return market.accounts(replicas).netProfit();
  }

  private static BitSet setOf(int... edges) {
    var set = new BitSet();
    Arrays.stream(edges).forEach(set::set);
    return set;
  }

  @Test
  void accountsFollowTheEquations() {
    var market = new Market(PAPER, List.of(edge("a", 4, 50), edge("b", 6, 200)), new int[] {-1, 0});
    Accounts accounts = market.accounts(setOf(1));
    assertEquals(2.5 * 0.5 * 90 + 2.0 * 200, accounts.revenue(), 1e-9);
    assertEquals((0.5 * 90 + 0.165 * 200) * 0.01, accounts.distributionCost(), 1e-9);
    assertEquals(0.5 * 10 + 2 * 0.625 + 10 + 1.25, accounts.replicationCost(), 1e-9);
  }

  @Test
  void equalsExhaustiveSearch() {
    var random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      int size = 1 + random.nextInt(11);
      Market market = randomMarket(random, size);
      BitSet best =
          LongStream.range(0, 1L << size)
              .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
              .max(Comparator.comparingDouble(replicas -> profit(market, replicas)))
              .orElseThrow();
      assertEquals(best, new Hrp().choose(market, 0), "trial " + trial);
    }
  }

  @Test
  void noBaselineBeatsItAndEachLosesSometimes() {
    var random = new Random(2);
    Set<String> beaten = new HashSet<>();
    for (int trial = 0; trial < 200; trial++) {
      Market market = randomMarket(random, 1 + random.nextInt(80));
      BitSet exact = new Hrp().choose(market, 0);
      assertTrue(profit(market, exact) >= profit(market, new PureCdn().choose(market, 0)));
      for (HybridPlacement baseline : BASELINES) {
        BitSet chosen = baseline.choose(market, trial);
        assertEquals(exact.cardinality(), chosen.cardinality());
        double lead = profit(market, exact) - profit(market, chosen);
        assertTrue(lead > -1e-6, baseline.name());
        if (lead > 1) {
          beaten.add(baseline.name());
        }
      }
    }
    assertEquals(BASELINES.size(), beaten.size());
  }

  @Test
  void marginalGainsAreDifferencesOfProfit() {
    var random = new Random(3);
    for (int trial = 0; trial < 50; trial++) {
      Market market = randomMarket(random, 20);
      BitSet replicas = BitSet.valueOf(new long[] {random.nextInt(1 << 20)});
      double[] gains = new MarginalGains(market).given(replicas);
      for (int edge = replicas.nextClearBit(0); edge < 20; edge = replicas.nextClearBit(edge + 1)) {
        BitSet more = setOf(edge);
        more.or(replicas);
        assertEquals(profit(market, more) - profit(market, replicas), gains[edge] / 1e9, 1e-6);
      }
    }
  }

  @Test
  void eachBaselineFollowsItsOwnRule() {
    // b is dear to reach but busiest; c is cheap only once b has a replica.
    var market =
        new Market(
            PAPER,
            List.of(edge("a", 1, 110), edge("b", 200, 400), edge("c", 1, 150), edge("d", 900, 300)),
            new int[] {-1, -1, 1, -1});
    assertEquals(setOf(1, 2), new HybridGreedyGlobal().chooseSome(market, 2, 0));
    assertEquals(setOf(0, 1), new HybridSingleGreedy().chooseSome(market, 2, 0));
    assertEquals(setOf(1, 3), new HybridHotSpot().chooseSome(market, 2, 0));
  }

  @Test
  void anIdleEdgeRelaysForItsSubtree() {
    var market =
        new Market(
            PAPER,
            List.of(edge("hub", 100, 0), edge("a", 1, 120), edge("b", 1, 120)),
            new int[] {-1, 0, 0});
    assertEquals(setOf(0, 1, 2), new Hrp().choose(market, 0));
  }

  @Test
  void aTieGoesToNoReplicaAndTheThresholdMustBeExceeded() {
    // 200 viewers gain 200 x 0.75335 = 150.67, and storage takes 1.25.
    List<EdgeFigures> edges =
        List.of(edge("tie", 149.42, 200), edge("gain", 149.41, 200), edge("at", 0, 100));
    assertEquals(setOf(1), new Hrp().choose(new Market(PAPER, edges, new int[] {-1, -1, -1}), 0));
  }

  @Test
  void aChainTenThousandDeepNeedsNoStack() {
    int size = 10_000;
    List<EdgeFigures> edges =
        IntStream.range(0, size).mapToObj(i -> edge("e" + i, 1, i % 2 * 200)).toList();
    var chain = new Market(PAPER, edges, IntStream.range(-1, size - 1).toArray());
    assertEquals(
        setOf(IntStream.range(0, size).filter(i -> i % 2 == 1).toArray()),
        new Hrp().choose(chain, 0));
  }

  @Test
  void aCycleIsNoMarket() {
    List<EdgeFigures> edges = List.of(edge("a", 1, 1), edge("b", 1, 1));
    assertThrows(IllegalArgumentException.class, () -> new Market(PAPER, edges, new int[] {1, 0}));
  }

  @Test
  void rangesAreReadAsPeopleWriteThem() {
    for (String text : List.of("8 to 12", "8-12", "8 - 12", "8..12", "8–12", "80e-1 TO 12")) {
      assertEquals(new Spread(8, 12), Spread.TYPE.parser().apply(text), text);
    }
    assertEquals(new Spread(3, 3), Spread.TYPE.parser().apply("3"));
    for (String text : List.of("12 to 8", "-1", "8 to", "many")) {
      assertThrows(IllegalArgumentException.class, () -> Spread.TYPE.parser().apply(text), text);
    }
  }
}
