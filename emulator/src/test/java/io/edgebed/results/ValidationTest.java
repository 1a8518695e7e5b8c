package io.edgebed.results;

import static io.edgebed.results.Metrics.RTT_MS_P50;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValidationTest {
  private static Validation of(double[] predicted, double[] measured) {
    var runs = new Runs();
    IntStream.range(0, predicted.length).forEach(i -> runs.add("s" + i, RTT_MS_P50, predicted[i]));
    runs.judged("degraded");
    IntStream.range(0, measured.length).forEach(i -> runs.add("s" + i, RTT_MS_P50, measured[i]));
    return runs.headedBy(RTT_MS_P50).validation().orElseThrow();
  }

  @Test
  void theErrorIsRelativeToTheMeasurementAndKeepsItsVerdict() {
    Validation validation = of(new double[] {11, 15}, new double[] {10, 20});
    assertEquals(0.1, validation.metrics().get(0).error(), 1e-12);
    assertEquals(-0.25, validation.metrics().get(1).error(), 1e-12);
    assertEquals("degraded", validation.metrics().get(0).verdict());
    assertEquals(
        List.of("Largest errors: median RTT 25.0%.", "The schemes rank the same."),
        validation.findings(List.of(RTT_MS_P50)));
  }

  @Test
  void aValueOnOneSideAloneIsNotHidden() {
    Validation validation = of(new double[] {0, 3, 3}, new double[] {0, 0, Double.NaN});
    assertEquals(
        List.of(0.0, Double.NaN, Double.NaN),
        validation.metrics().stream().map(Validation.Row::error).toList());
    assertTrue(validation.findings(List.of(RTT_MS_P50)).get(0).contains("on one side only"));
  }

  @Test
  void onlySchemesThatAreCloseOnBothSidesMaySwapAsNearTies() {
    assertEquals(
        Ranking.Agreement.NEAR_TIES,
        of(new double[] {100, 101, 50}, new double[] {101, 100, 50}).rankings().get(0).agreement());
    Ranking ranking =
        of(new double[] {100, 101, 50}, new double[] {120, 100, 50}).rankings().get(0);
    assertEquals(Ranking.Agreement.DIFFERENT, ranking.agreement());
    assertEquals(List.of("s2", "s0", "s1"), ranking.predicted());
    assertEquals(List.of("s2", "s1", "s0"), ranking.measured());
  }

  @Test
  void onlyRepeatsThatBothSidesHaveAreAveraged() {
    Validation validation =
        new Runs()
            .add("a", RTT_MS_P50, 10, 20, 900)
            .judged("faithful")
            .add("a", RTT_MS_P50, 12, 18)
            .headedBy(RTT_MS_P50)
            .validation()
            .orElseThrow();
    assertEquals(
        new Validation.Row(Map.of(), "a", "rtt_ms_p50", 2, 15, 15, 0, "faithful"),
        validation.metrics().get(0));
    assertEquals(
        List.of("1 run of simulated had no match on the other side, under a."), validation.notes());
  }
}
