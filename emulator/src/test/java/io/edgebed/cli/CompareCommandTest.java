package io.edgebed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.cli.Launcher.Outcome;
import io.edgebed.experiment.SmallScenario;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
  private static final String KEYS = "scheme,workload.viewings_per_second,";

  @TempDir static Path folder;

  private static String scenario;
  private static String measured;

  @BeforeAll
  static void measure() throws IOException {
    scenario = SmallScenario.in(folder, SmallScenario.SWEEP, "repeats: 2");
    measured = simulate("measured");
  }

  private static String simulate(String name, String... options) {
    String out = folder.resolve(name).toString();
    Outcome outcome =
        Launcher.inProcess(
            Stream.concat(Stream.of("run", scenario, "--out", out), Stream.of(options))
                .toArray(String[]::new));
    assertEquals(0, outcome.status(), outcome.err());
    return out;
  }

  private static JsonNode compare(String first, String second) throws IOException {
    Outcome outcome = Launcher.inProcess("compare", first, second, "--json");
    assertEquals(0, outcome.status(), outcome.err());
    return new ObjectMapper().readTree(outcome.out());
  }

  private static String csv(String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve("predictions.csv"), text, charset).toString();
  }

  private static String csv(String text) throws IOException {
    return csv(text, StandardCharsets.UTF_8);
  }

  @Test
  void aFolderAgreesWithItself() throws IOException {
    JsonNode comparison = compare(measured, measured);
    assertEquals(1, comparison.get("format").intValue());
    assertEquals(Set.of("0"), Set.copyOf(comparison.findValuesAsText("error")));
    assertEquals(Set.of("same"), Set.copyOf(comparison.findValuesAsText("agreement")));
    assertEquals(0, comparison.get("notes").size());
  }

  @Test
  void otherSettingsAndOtherRequestsAreSaid() throws IOException {
    JsonNode comparison = compare(simulate("other", "--seed", "2"), measured);
    assertTrue(
        comparison.get("notes").toString().contains("differ in settings"), comparison.toString());
    assertTrue(
        comparison.get("notes").toString().contains("different requests"), comparison.toString());
    double[] gaps =
        comparison
            .get("links")
            .valueStream()
            .mapToDouble(
                link ->
                    Math.abs(
                        link.get("predicted_bytes").doubleValue()
                            - link.get("measured_bytes").doubleValue()))
            .toArray();
    assertEquals(Arrays.stream(gaps).max().orElseThrow(), gaps[0]);
  }

  @Test
  void predictionsAreSetBesideTheMeanOfTheRepeats() throws IOException {
    JsonNode row =
        compare(csv(KEYS + "rtt_ms_p50\norigin-only,10,12.5\n"), measured).at("/metrics/0");
    double mean =
        SmallScenario.json(Path.of(measured, "summary.json"))
            .at("/comparisons/1/schemes/0/metrics/rtt_ms_p50/mean")
            .doubleValue();
    assertEquals(2, row.get("repeats").intValue());
    assertEquals(mean, row.get("measured").doubleValue());
    assertEquals(12.5 / mean - 1, row.get("error").doubleValue(), 1e-12);
  }

  @Test
  void aSpreadsheetsFileAndALongOneReadAsThePlainOne() throws IOException {
    JsonNode plain =
        compare(
            csv(KEYS + "rtt_ms_p50,backbone_bytes,stall_ratio\norigin-only,10,12.5,1500000,0.02\n"),
            measured);
    assertEquals(3, plain.get("metrics").size());
    assertEquals(
        plain,
        compare(
            measured,
            csv(
                "My model\r\n\r\nScheme;Workload.Viewings_Per_Second;RTT ms p50 (s);Backbone (MB);Stall ratio (%);Replicas\r\n Origin-Only ;10,0;0,0125;1,5;2;NA\r\n",
                StandardCharsets.UTF_16)));
    assertEquals(
        plain,
        compare(
            csv(
                KEYS
                    + """
        metric,value
        origin-only,10,stall_ratio,2%
        origin-only,10,rtt_ms_p50,12500us
        origin-only,10,backbone_bytes,1.5 MB
        """),
            measured));
  }

  @Test
  void viewingsAndLinksArePlottedAndTheFilesAreNotReplacedUnasked() throws IOException {
    String file =
        csv(
            KEYS
                + """
        rtt_ms_p50,viewing,startup_ms,link,bytes,colour
        origin-only,10,12.5,,,,,red
        origin-only,10,,3,77.25,,,
        origin-only,10,,,,b>c,123,
        """);
    String[] command = {"compare", file, measured, "--out", folder.resolve("plots").toString()};
    Outcome outcome = Launcher.inProcess(command);
    assertTrue(
        outcome.out().contains("b → c") && outcome.out().contains("'colour' is not compared"),
        outcome.out());
    assertTrue(
        Files.readString(folder.resolve("plots/comparison.html")).contains("\"predicted\":77.25"));
    assertEquals(
        123,
        SmallScenario.json(folder.resolve("plots/comparison.json"))
            .at("/links/0/predicted_bytes")
            .intValue());
    assertEquals(2, Launcher.inProcess(command).status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      rtt_ms_p50/origin-onl,10,1                            | :2: scheme: the results have no 'origin-onl'
      rtt_ms_p50/origin-only,100,1                          | :2: workload.viewings_per_second: the results have no '100'
      rtt_ms_p50/origin-only,10,-1                          | :2: rtt_ms_p50: '-1' is negative
      rtt_ms_p50/origin-only,10,fast                        | :2: rtt_ms_p50
      stall_ratio/origin-only,10,5                          | :2: stall_ratio
      rtt_ms_p50/origin-only,10,1/origin-only,10,2          | :3: rtt_ms_p50 is predicted twice
      repeat,rtt_ms_p50/origin-only,10,0,1/origin-only,10,,2 | :3: rtt_ms_p50 is predicted both
      link,bytes/origin-only,10,a>d,1                       | :2: link: the results have no 'a>d'
      rtt_ms_50/origin-only,10,1                            | Did you mean 'rtt_ms_p50'?
      repeat,rtt_ms_p50/origin-only,10,9,1                  | nothing to compare
      """)
  void badPredictionsAreRefusedWithTheirLine(String rows, String cause) throws IOException {
    Outcome outcome = Launcher.inProcess("compare", csv(KEYS + rows.replace('/', '\n')), measured);
    assertEquals(2, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(cause), outcome.err());
  }
}
