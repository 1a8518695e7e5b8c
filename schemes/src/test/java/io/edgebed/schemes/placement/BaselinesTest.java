package io.edgebed.schemes.placement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.input.BadInputException;
import io.edgebed.schemes.Presets;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Settings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BaselinesTest {
  private static final List<PlacementPolicy> WITHIN_STORAGE =
      List.of(
          new BalancedAllocation(),
          new LiWu(),
          new RandomPlacement(),
          new MostPopular(),
          new GreedySingle(),
          new GreedyGlobal(),
          new OriginOnly());

  private static List<String> held(PlacementPolicy policy, PlacementProblem problem) {
    return held(policy.place(problem), problem.cdn());
  }

  private static List<String> held(Placement placement, Cdn cdn) {
    return cdn.edges().stream().map(edge -> placement.titlesOn(edge.id()).toString()).toList();
  }

  /**
   * One edge beside the origin and two beside the viewers, each with room for two of six titles.
   */
  private static PlacementProblem neighbours(long seed) {
    return new LineCdn()
        .edges(0, 0, 4, 5)
        .clients(0, 5)
        .titles(6, 10)
        .storage(20)
        .problem(Settings.DEFAULTS, seed);
  }

  @Property(tries = 60, seed = "1")
  void noPolicyOverfillsAnEdgeOrChangesItsMind(@ForAll long seed) {
    PlacementProblem problem = LineCdn.random(new Random(seed)).problem(Settings.DEFAULTS, seed);
    Cdn cdn = problem.cdn();
    for (PlacementPolicy policy : WITHIN_STORAGE) {
      Placement placement = policy.place(problem);
      for (Site edge : cdn.edges()) {
        long stored =
            placement.titlesOn(edge.id()).stream().mapToLong(t -> cdn.title(t).bytes()).sum();
        assertTrue(stored <= cdn.edgeStorage().bytes(), policy.name());
      }
      assertEquals(held(placement, cdn), held(policy, problem), policy.name());
    }
  }

  @Test
  void popularityPutsTheSameTitlesEverywhere() {
    assertEquals(List.of("{0, 1}", "{0, 1}", "{0, 1}"), held(new MostPopular(), neighbours(1)));
  }

  @Test
  void greedySingleIgnoresTheOtherEdges() {
    assertEquals(List.of("{}", "{0, 1}", "{0, 1}"), held(new GreedySingle(), neighbours(1)));
  }

  @Test
  void greedyGlobalLetsNeighboursShareTheCatalogue() {
    assertEquals(List.of("{}", "{2, 3}", "{0, 1}"), held(new GreedyGlobal(), neighbours(1)));
  }

  @Test
  void greedyPoliciesCountPerByte() {
    PlacementProblem problem =
        new LineCdn()
            .edges(0, 3)
            .clients(0, 3)
            .titles(1, 40)
            .titles(4, 5)
            .storage(40)
            .problem(Settings.DEFAULTS, 1);
    assertEquals(List.of("{0}"), held(new MostPopular(), problem));
    assertEquals(List.of("{1, 2, 3, 4}"), held(new GreedySingle(), problem));
    assertEquals(List.of("{1, 2, 3, 4}"), held(new GreedyGlobal(), problem));
  }

  @Property(tries = 60, seed = "2")
  void lazyGreedyGlobalEqualsTheFullSearchAtEachStep(@ForAll long seed) {
    PlacementProblem problem = LineCdn.random(new Random(seed)).problem(Settings.DEFAULTS, seed);
    Cdn cdn = problem.cdn();
    var savings = new HopSavings(cdn, problem.demand());
    Placement.Builder plain = Placement.on(cdn);
    record Copy(Title title, Site edge) {}
    while (true) {
      Optional<Copy> best =
          cdn.titles().stream()
              .flatMap(title -> cdn.edges().stream().map(edge -> new Copy(title, edge)))
              .filter(
                  copy ->
                      plain.accepts(copy.edge, copy.title)
                          && savings.perByte(copy.title, copy.edge) > 0)
              .min(Comparator.comparingDouble(copy -> -savings.perByte(copy.title, copy.edge)));
      if (best.isEmpty()) {
        break;
      }
      plain.add(best.get().edge, best.get().title);
      savings.store(best.get().title, best.get().edge);
    }
    assertEquals(held(plain.build(), cdn), held(new GreedyGlobal(), problem));
  }

  @Test
  void randomFillsEveryEdgeAndFollowsTheSeed() {
    assertEquals(6, new RandomPlacement().place(neighbours(1)).replicas());
    assertNotEquals(
        held(new RandomPlacement(), neighbours(1)), held(new RandomPlacement(), neighbours(2)));
  }

  @Test
  void fullReplicationIsFullOrRefused() {
    LineCdn line = new LineCdn().edges(0, 1, 2).clients(0, 2).titles(6, 10);
    assertEquals(
        12, new FullReplication().place(line.storage(60).problem(Settings.DEFAULTS, 1)).replicas());
    PlacementProblem tight = line.storage(59).problem(Settings.DEFAULTS, 1);
    var refusal = assertThrows(BadInputException.class, () -> new FullReplication().place(tight));
    assertTrue(refusal.problem().contains("needs 60B on each edge"), refusal.problem());
  }

  @Test
  void everyBaselineCanBeNamed() {
    assertTrue(
        Presets.known()
            .keySet()
            .containsAll(
                List.of(
                    "random",
                    "popularity",
                    "greedy-single",
                    "greedy-global",
                    "origin-only",
                    "full-replication",
                    "pull-lru")));
  }
}
