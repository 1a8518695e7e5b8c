package io.edgebed.workload;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.input.BadInputException;
import io.edgebed.plan.Plan;
import io.edgebed.plan.Planner;
import io.edgebed.scenario.ScenarioFiles;
import io.edgebed.schemes.cdn.Viewing;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ZipfWorkloadTest {
  private static final long SECOND = 1_000_000_000L;

  static Plan plan(String workload, Path folder) {
    String text =
        "topology: europe\nschemes: [origin-only]\nsites: {areas: 3, edges_per_area: 1, clients: 6}\ncatalogue: {titles: 20}\nworkload: {"
            + workload
            + "}\n";
    return PLANNER.plan(ScenarioFiles.parse(text, folder.resolve("test.yaml"), List.of()), 1);
  }

  private static final Planner PLANNER = new Planner();

  private static Plan plan(String more) {
    return plan("viewings_per_second: 1000, duration: 12s, " + more, Path.of(""));
  }

  private static List<Viewing> between(Plan plan, int from, int to) {
    return plan.viewings().stream()
        .filter(v -> v.startNanos() >= from * SECOND && v.startNanos() < to * SECOND)
        .toList();
  }

  private static double share(List<Viewing> viewings, Predicate<Viewing> test) {
    return (double) viewings.stream().filter(test).count() / viewings.size();
  }

  private static Predicate<Viewing> inArea(Plan plan, int area) {
    return viewing -> plan.cdn().site(viewing.client()).area() == area;
  }

  @Test
  void steadyArrivalsFollowTheRateAndZipfsLaw() {
    Plan plan = plan("");
    assertEquals(12_000, plan.viewings().size(), 400);
    for (int title : List.of(0, 1, 9)) {
      assertEquals(
          1 / 3.5977 / (title + 1), share(plan.viewings(), v -> v.title() == title), 0.012);
    }
  }

  @Test
  void driftGivesTheTopRankToAnotherTitleAndChangesNothingElse() {
    Plan steady = plan("");
    Plan drifting = plan("drift: {every: 6s, share: 100%}");
    assertEquals(between(steady, 0, 6), between(drifting, 0, 6));
    assertEquals(steady.demand(), drifting.demand());
    Map<Integer, Integer> successors = new HashMap<>();
    for (Viewing before : between(steady, 6, 12)) {
      Viewing after = drifting.viewings().get(before.id());
      assertEquals(before.startNanos(), after.startNanos());
      assertNotEquals(before.title(), after.title());
      assertEquals(
          after.title(), successors.computeIfAbsent(before.title(), title -> after.title()));
    }
    assertEquals(20, Set.copyOf(successors.values()).size());
  }

  @Test
  void aDayKeepsTheMeanRateAndPeaksInItsMiddle() {
    Plan plan = plan("diurnal: {period: 12s, depth: 100%}");
    assertEquals(12_000, plan.viewings().size(), 400);
    assertEquals(0.5 + 1 / Math.PI, between(plan, 3, 9).size() / 12_000.0, 0.03);
  }

  @Test
  void timeZonesPeakInTurn() {
    Plan plan = plan("diurnal: {period: 12s, depth: 100%, area_lag: 4s}");
    assertEquals(0.65, share(between(plan, 5, 7), inArea(plan, 0)), 0.04);
    assertEquals(0.65, share(between(plan, 9, 11), inArea(plan, 1)), 0.04);
  }

  @Test
  void theHotAreaMovesOn() {
    Plan plan = plan("hot_area: {stay: 3s, share: 70%}");
    for (int turn = 0; turn < 4; turn++) {
      assertEquals(0.8, share(between(plan, 3 * turn, 3 * turn + 3), inArea(plan, turn % 3)), 0.03);
    }
  }

  @Test
  void aFlashCrowdComesOnTopAndUnannounced() {
    Plan steady = plan("");
    Plan plan = plan("flash_crowd: {viewings: 500, at: 4s, length: 1s, title: Title-7, area: 2}");
    Predicate<Viewing> crowd = inArea(plan, 1).and(v -> v.title() == 6);
    assertEquals(steady.viewings().size() + 500, plan.viewings().size());
    assertEquals(
        between(steady, 4, 5).stream().filter(crowd).count() + 500,
        between(plan, 4, 5).stream().filter(crowd).count());
    assertEquals(steady.demand(), plan.demand());
    for (int i = 1; i < plan.viewings().size(); i++) {
      assertEquals(i, plan.viewings().get(i).id());
      assertTrue(plan.viewings().get(i - 1).startNanos() <= plan.viewings().get(i).startNanos());
    }
  }

  @Test
  void leaversStayForHalfATitleOnAverage() {
    List<Viewing> viewings = plan("abandon: 30%").viewings();
    assertEquals(0.3, share(viewings, v -> v.watched() < 1), 0.015);
    assertEquals(
        0.85, viewings.stream().mapToDouble(Viewing::watched).average().orElseThrow(), 0.01);
  }

  @Test
  void earlyViewersOfALiveTitleWaitForIt() {
    Plan plan = plan("live: {titles: [title-2, title-1], at: 3s}");
    assertEquals(plan("").viewings().size(), plan.viewings().size());
    Map<Integer, Long> first =
        plan.viewings().stream()
            .collect(Collectors.toMap(Viewing::title, Viewing::startNanos, Math::min));
    assertEquals(3 * SECOND, first.get(1));
    assertEquals(7 * SECOND, first.get(0));
  }

  @Test
  void settingsThatCannotWorkAreRefusedWithTheirLine() {
    Map.of(
            "drift: {share: 5%}", "without workload.drift.every",
            "flash_crowd: {at: 1s}", "without workload.flash_crowd.viewings",
            "flash_crowd: {viewings: 5, at: 11s}", "until 13s",
            "flash_crowd: {viewings: 5, area: 4}", "The areas are 1 to 3",
            "flash_crowd: {viewings: 5, title: news}", "from title-1 to title-20",
            "live: {titles: [title-1], at: 12s}", "after the workload's 12s")
        .forEach(
            (setting, cause) -> {
              var refusal = assertThrows(BadInputException.class, () -> plan(setting));
              assertTrue(refusal.problem().contains(cause), refusal.problem());
              assertEquals(5, refusal.location().line());
            });
  }
}
