package io.edgebed.network.live;

import static io.edgebed.network.live.VirtualNetwork.MS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.network.statistics.Fidelity;
import io.edgebed.network.statistics.TimerLateness;
import io.edgebed.network.statistics.Verdict;
import io.edgebed.network.statistics.Verdict.Grade;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict's thresholds, on made-up times. */
class FidelityMeterTest {
  private final FidelityMeter meter = new FidelityMeter(null, 0);

  @ParameterizedTest
  @CsvSource({
    "1000, 49, 30, 4, FAITHFUL",
    "1000, 50, 2, 4, DEGRADED",
    "1000, 250, 2, 4, INVALID",
    "1000, 1000, 1, 0, FAITHFUL",
    "1000, 1000, 9, 100, FAITHFUL",
    "1000, 1000, 11, 100, INVALID",
    "10, 5, 30, 4, FAITHFUL"
  })
  void latenessCountsByItsShareAndByThePathsLength(
      int packets, int late, int byMillis, int pathMillis, Grade expected) {
    meter.delivered(packets - late, 0, pathMillis * MS);
    meter.delivered(late, byMillis * MS, pathMillis * MS);
    assertEquals(expected, grade(0));
  }

  @ParameterizedTest
  @CsvSource({"99, FAITHFUL", "100, DEGRADED", "1000, INVALID"})
  void aStallCountsEvenWithNoTraffic(int millis, Grade expected) {
    meter.stalled(millis * MS);
    assertEquals(expected, grade(0));
  }

  @ParameterizedTest
  @CsvSource({"85, 1, FAITHFUL", "95, 1, INVALID", "95, 20, FAITHFUL"})
  void aLoopThatNeverRestsIsTheBottleneckOfShortPaths(
      int busyPercent, int pathMillis, Grade expected) {
    for (int turn = 0; turn < 2000; turn++) {
      meter.delivered(10, MS / 2, pathMillis * MS);
      meter.worked(turn % 100 < busyPercent ? MS : 0);
      meter.turned(turn * MS, (turn + 1) * MS);
    }
    assertEquals(expected, grade(0));
  }

  @ParameterizedTest
  @CsvSource({"0, FAITHFUL", "1, DEGRADED", "200, INVALID"})
  void theEmulatorsOwnDropsAreNeverFaithful(int drops, Grade expected) {
    meter.delivered(100_000, 0, MS);
    assertEquals(expected, grade(drops));
  }

  @Test
  void lateTimersOnTheNodesCountToo() {
    Fidelity figures = meter.figures(MS, 0);
    assertEquals(Grade.FAITHFUL, figures.verdict(TimerLateness.of(5 * MS)).grade());
    Verdict verdict = figures.verdict(TimerLateness.of(15 * MS));
    assertEquals(Grade.DEGRADED, verdict.grade());
    assertTrue(verdict.advice().contains("clients"));
  }

  @Test
  void theHardLimitTripsOnTheFirstPacketPastIt() {
    var limited = new FidelityMeter(Duration.ofMillis(20), 0);
    limited.delivered(1000, 20 * MS, 1000 * MS);
    assertFalse(limited.isPastHardLimit());
    limited.delivered(1, 21 * MS, 1000 * MS);
    assertTrue(limited.isPastHardLimit());
    assertEquals(Grade.INVALID, limited.figures(MS, 0).verdict().grade());
  }

  private Grade grade(long ownDrops) {
    return meter.figures(2000 * MS, ownDrops).verdict().grade();
  }
}
