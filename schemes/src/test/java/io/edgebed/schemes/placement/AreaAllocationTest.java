package io.edgebed.schemes.placement;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Settings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AreaAllocationTest {
  private static LineCdn fourServers(int titles) {
    return new LineCdn().edges(0, 1, 1, 1, 1).clients(0, 1).titles(titles, 10);
  }

  private static PlacementProblem problem(LineCdn line, String threshold) {
    return line.problem(Settings.DEFAULTS.with(PopularitySplit.THRESHOLD, threshold), 1);
  }

  private static double[] loads(PlacementPolicy policy, PlacementProblem problem) {
    Placement placement = policy.place(problem);
    List<BitSet> held =
        problem.cdn().edges().stream().map(e -> placement.titlesOn(e.id())).toList();
    return Arrays.stream(ExpectedLoad.shares(held, problem.demand().titleShares()))
        .map(share -> 100 * share)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "10%, 25.43, 24.01, 25.37, 25.19",
    "60%, 25.23, 24.92, 24.92, 24.93",
    "90%, 25.05, 25.05, 25.05, 24.84"
  })
  void balancedGivesTheWorkedLoads(String threshold, double a, double b, double c, double d) {
    PlacementProblem problem = problem(fourServers(100), threshold);
    assertArrayEquals(new double[] {a, b, c, d}, loads(new BalancedAllocation(), problem), 0.005);
    assertEquals(105, new BalancedAllocation().place(problem).replicas());
  }

  @ParameterizedTest
  @CsvSource({
    "10%, 28.78, 15.90, 11.78, 43.54",
    "60%, 39.32, 27.77, 23.12, 9.78",
    "90%, 41.95, 30.36, 25.67, 2.02"
  })
  void liWuGivesTheWorkedLoads(String threshold, double a, double b, double c, double d) {
    PlacementProblem problem = problem(fourServers(100), threshold);
    assertArrayEquals(new double[] {a, b, c, d}, loads(new LiWu(), problem), 0.005);
    assertEquals(100, new LiWu().place(problem).replicas());
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 300, 500, 700})
  void balanceHoldsAtEveryThresholdAndCatalogueSize(int titles) {
    for (String threshold : List.of("10%", "30%", "60%", "90%")) {
      for (double load : loads(new BalancedAllocation(), problem(fourServers(titles), threshold))) {
        assertEquals(25, load, 1, threshold);
      }
    }
  }

  @Test
  void copiesFollowPopularityRelativeToTheTopTitle() {
    Placement placement = new BalancedAllocation().place(problem(fourServers(10), "100%"));
    List<BitSet> held = IntStream.rangeClosed(1, 4).mapToObj(placement::titlesOn).toList();
    assertArrayEquals(new int[] {4, 2, 2, 1, 1, 1, 1, 1, 1, 1}, ExpectedLoad.copies(held, 10));
  }

  @Test
  void scarceStorageGoesToThePopularTitles() {
    Placement placement =
        new BalancedAllocation().place(problem(fourServers(100).storage(40), "10%"));
    assertEquals(16, placement.replicas());
    for (int title = 0; title < 10; title++) {
      int popular = title;
      assertTrue(
          IntStream.rangeClosed(1, 4).anyMatch(edge -> placement.holds(edge, popular)),
          "title " + title);
    }
  }

  @Test
  void eachAreaGetsTheWholeCatalogueEvenWithOneServer() {
    PlacementProblem problem = problem(fourServers(20).edges(1, 5).clients(1, 5), "60%");
    for (PlacementPolicy policy : List.of(new BalancedAllocation(), new LiWu())) {
      Placement placement = policy.place(problem);
      for (List<Site> area : problem.cdn().areas()) {
        var held = new BitSet();
        area.forEach(edge -> held.or(placement.titlesOn(edge.id())));
        assertEquals(20, held.cardinality());
      }
    }
  }
}
