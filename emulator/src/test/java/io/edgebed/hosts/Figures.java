package io.edgebed.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.cli.ExitStatus;
import io.edgebed.cli.Launcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The runs that {@code edgebed run --json} printed, in order. */
public record Figures(List<JsonNode> runs) {
  /** A busy machine may make a run invalid, which these tests are not about. */
  public static Figures of(Launcher.Outcome outcome) throws IOException {
    assertTrue(
        outcome.status() == ExitStatus.DONE || outcome.status() == ExitStatus.INVALID_VERDICT,
        outcome.err());
    List<JsonNode> runs = new ArrayList<>();
    new ObjectMapper().readTree(outcome.out()).get("runs").forEach(runs::add);
    return new Figures(runs);
  }

  public JsonNode metric(int run, String name) {
    return runs.get(run).get("metrics").get(name);
  }

  public void assertAllPlayed(int run, long titleBytes) {
    assertTrue(metric(run, "sessions").asInt() > 0);
    assertEquals(0, metric(run, "sessions_failed").asInt(), runs.get(run).toString());
    assertEquals(
        metric(run, "sessions").asLong() * titleBytes, metric(run, "bytes_delivered").asLong());
  }

  /** Wire bytes are comparable only between runs that the emulator vouches for. */
  public void assertAlike(int run, Figures other) {
    for (String exact : List.of("sessions", "bytes_delivered", "edge_egress_bytes", "replicas")) {
      assertEquals(metric(run, exact), other.metric(run, exact), exact);
    }
    if (Stream.of(this, other)
        .allMatch(each -> each.runs.get(run).get("verdict").asText().equals("faithful"))) {
      double expected = metric(run, "backbone_bytes").asDouble();
      assertEquals(expected, other.metric(run, "backbone_bytes").asDouble(), 0.1 * expected);
    }
  }

  /**
   * A busy machine can only lengthen a round trip, so this shows without timing anything that the
   * hosts are behind the links' delays. How close they come is for benchmarks/hosts.
   */
  public void assertNoQuickerThan(int run, Figures predicted) {
    double least = predicted.metric(run, "rtt_ms_p50").asDouble();
    double measured = metric(run, "rtt_ms_p50").asDouble();
    assertTrue(least > 1 && measured >= 0.95 * least, measured + " ms against " + least);
  }
}
