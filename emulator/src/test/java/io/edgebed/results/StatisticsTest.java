package io.edgebed.results;

import static io.edgebed.results.Metrics.LOAD_IMBALANCE;
import static io.edgebed.results.Metrics.STARTUP_MS_P50;
import static io.edgebed.results.Metrics.THROUGHPUT_MBPS_P50;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  @Test
  void theIntervalIsStudents() {
    Estimate estimate = Estimate.of(1, 2, 3, 4, 5);
    assertEquals(3, estimate.mean());
    // t(0.975, 4) is 2.776445 in the tables, and the standard error is sqrt(2.5 / 5).
    assertEquals(2.776445 * Math.sqrt(0.5), estimate.margin(), 1e-5);
  }

  @Test
  void intervalsHoldTheTrueMeanNineteenTimesInTwenty() {
    var random = new Random(1);
    long held =
        Stream.generate(
                () ->
                    Estimate.of(
                        random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
            .limit(20_000)
            .filter(Estimate::withinNoise)
            .count();
    assertEquals(0.95, held / 20_000.0, 0.005);
  }

  @Test
  void oneValueHasNoIntervalAndEqualValuesHaveNoSpread() {
    assertNull(Estimate.of(7, Double.NaN).withinNoise());
    assertEquals(new Estimate(3, 0.1, 0.1, 0.1), Estimate.of(0.1, 0.1, 0.1));
    assertEquals(0, Estimate.of().n());
  }

  @Test
  void pairingFindsASmallSteadyGainUnderLargeSharedNoise() {
    Results results =
        new Runs()
            .add("old", STARTUP_MS_P50, 100, 300, 200)
            .add("new", STARTUP_MS_P50, 91, 290, 189)
            .headedBy(STARTUP_MS_P50);
    Standings.Difference difference =
        results.standings().get(0).schemes().get(1).differences().get("startup_ms_p50");
    assertEquals(-10, difference.mean(), 1e-9);
    assertFalse(difference.withinNoise());
    assertEquals("new wins on median start-up with 190 ms.", results.answer().headline());
    assertEquals(
        List.of(
            "That is 5% lower than the next best, old, at 200 ms.",
            "Over 3 paired repeats the difference is 10 ± 2.5 ms (95% confidence), which is beyond noise."),
        results.answer().details());
  }

  @Test
  void aRepeatThatOneSchemeLacksIsInNoPair() {
    Results results =
        new Runs()
            .add("old", STARTUP_MS_P50, 10, Double.NaN, 30)
            .add("new", STARTUP_MS_P50, 11, 500, 33)
            .headedBy(STARTUP_MS_P50);
    Standings.Difference difference =
        results.standings().get(0).schemes().get(1).differences().get("startup_ms_p50");
    assertEquals(2, difference.n());
    assertEquals(2, difference.mean(), 1e-9);
  }

  @Test
  void aLeadWithinNoiseOrFromOneRepeatIsNoWin() {
    assertEquals(
        "b leads on median throughput with 21 Mbit/s, but within noise.",
        new Runs()
            .add("a", THROUGHPUT_MBPS_P50, 10, 30)
            .add("b", THROUGHPUT_MBPS_P50, 20, 22)
            .headedBy(THROUGHPUT_MBPS_P50)
            .answer()
            .headline());
    assertEquals(
        "b leads on median throughput with 20 Mbit/s.",
        new Runs()
            .add("a", THROUGHPUT_MBPS_P50, 10)
            .add("b", THROUGHPUT_MBPS_P50, 20)
            .headedBy(THROUGHPUT_MBPS_P50)
            .answer()
            .headline());
  }

  @Test
  void aLoneSchemeGetsItsFigure() {
    Runs runs = new Runs().at("1").add("a", STARTUP_MS_P50, 5).at("2").add("a", STARTUP_MS_P50, 8);
    assertEquals(
        "a alone: median start-up 5 ms to 8 ms.",
        runs.headedBy(STARTUP_MS_P50).answer().headline());
  }

  @Test
  void equalSchemesTie() {
    Runs runs = new Runs().add("a", STARTUP_MS_P50, 5).add("b", STARTUP_MS_P50, 5.000_001);
    assertEquals(
        "All schemes tie on median start-up, at 5 ms.",
        runs.headedBy(STARTUP_MS_P50).answer().headline());
    assertEquals(
        "a and b tie on median start-up, at 5 ms.",
        runs.add("c", STARTUP_MS_P50, 6).headedBy(STARTUP_MS_P50).answer().headline());
  }

  @Test
  void idleEdgesDoNotWinOnBalance() {
    Results results =
        new Runs()
            .having(Map.of("edge_served_bytes", 0.0))
            .add("idle", LOAD_IMBALANCE, 1)
            .having(Map.of("edge_served_bytes", 9.0))
            .add("even", LOAD_IMBALANCE, 1.1)
            .add("skewed", LOAD_IMBALANCE, 2)
            .headedBy(LOAD_IMBALANCE);
    assertEquals(List.of("even"), results.standings().get(0).leads().get(0).best());
  }

  @Test
  void aSweepCountsThePointsThatEachSchemeLeads() {
    Answer answer =
        new Runs()
            .at("1")
            .add("a", STARTUP_MS_P50, 1)
            .add("b", STARTUP_MS_P50, 2)
            .at("2")
            .add("a", STARTUP_MS_P50, 5)
            .add("b", STARTUP_MS_P50, 3)
            .at("3")
            .add("a", STARTUP_MS_P50, 9)
            .add("b", STARTUP_MS_P50, 4)
            .headedBy(STARTUP_MS_P50)
            .answer();
    assertEquals("b is best on median start-up at 2 of 3 points.", answer.headline());
    assertEquals(
        List.of("a leads at 1 point, by 1 ms.", "b leads at 2 points, by 2 ms to 5 ms."),
        answer.details().subList(0, 2));
  }

  @Test
  void realPacketsDecideTheAnswerAndDoubtsAreSpelledOut() {
    Results results =
        new Runs()
            .add("a", STARTUP_MS_P50, 1)
            .add("b", STARTUP_MS_P50, 2)
            .judged("faithful")
            .having(Map.of("sessions", 10.0, "sessions_failed", 0.0))
            .add("a", STARTUP_MS_P50, 4)
            .judged("invalid")
            .having(Map.of("sessions", 10.0, "sessions_failed", 7.0))
            .add("b", STARTUP_MS_P50, 3)
            .headedBy(STARTUP_MS_P50);
    Answer answer = results.answer();
    assertTrue(answer.headline().startsWith("b leads"), answer.headline());
    assertEquals(
        "Measured with real packets, but 1 of 2 runs was not faithful. Do not use the figures marked invalid.",
        answer.trust());
    assertTrue(
        answer.warnings().get(0).startsWith("Viewings failed: 7 of 10 under b."),
        answer.warnings().get(0));
    assertEquals(
        "r3 is invalid: packets were late; timers were late. Use fewer viewers.",
        answer.warnings().get(1));
    assertEquals("invalid", results.standings().get(1).schemes().get(1).verdict());
  }

  @Test
  void numbersAreShownInTheirUnits() {
    assertEquals("1 MB", Display.value(999_700, Metric.BYTES));
    assertEquals("1.23 ± 0.046 GB", Display.value(1.234e9, 4.56e7, Metric.BYTES));
    assertEquals("0.25%", Display.value(0.0025, Metric.SHARE));
    assertEquals("-12,346 $", Display.value(-12_345.6, "$"));
    assertEquals("-", Display.value(Double.NaN, "ms"));
  }
}
