package io.edgebed.scenario;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.BundledFiles;
import io.edgebed.cli.Launcher;
import io.edgebed.input.BadInputException;
import io.edgebed.plan.Plan;
import io.edgebed.plan.Planner;
import io.edgebed.schemes.cdn.TitleNames;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.workload.Catalogue;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFilesTest {
  private static final String FULL =
      """
      format: 1
      description: "Everything: at once"
      topology: {file: net.csv, default_bandwidth: 2Gbit/s}
      schemes:
        - origin-only
        - {name: narrow, like: balanced, routing: nearest-holder, set: {placement.popular_fraction: 10%}}
      sites: {areas: 1, edges_per_area: 2, clients: 3}
      access:
        client: {rate: 8Mbit/s, uplink: {rate: 1Mbit/s}}
      links:
        - {link: "a,b", delay: 9ms}
      events:
        - {at: 2s, kill: edge-1}
        - {at: 3s, change: a>b, loss: 1%}
      sweep:
        catalogue.titles: [5, 10]
        workload: {zipf_exponent: [0.5, 1]}
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeTopology() throws IOException {
    Files.writeString(folder.resolve("net.csv"), "source,target,delay\na,b,1ms\nb,c,2ms\n");
  }

  private Scenario parse(String text, Scenario.Assignment... assignments) {
    return ScenarioFiles.parse(text, folder.resolve("s.yaml"), List.of(assignments));
  }

  @Test
  void aSweepHasEveryCombinationWithTheLastKeyFastest() {
    Scenario scenario = parse(FULL);
    assertEquals(
        List.of("5 0.5", "5 1", "10 0.5", "10 1"),
        scenario.points().stream().map(point -> String.join(" ", point.values())).toList());
    assertEquals(10, scenario.at(scenario.points().get(2)).settings().get(Catalogue.TITLES));
  }

  @Test
  void aSchemeIsAPresetWithItsOwnAxesAndSettings() {
    Scenario.Entrant narrow = parse(FULL).schemes().get(1);
    assertEquals(
        List.of("narrow", "balanced", "nearest-holder"),
        List.of(narrow.scheme().name(), narrow.scheme().placement(), narrow.scheme().routing()));
    assertEquals("10%", narrow.own().given().get("placement.popular_fraction").text());
  }

  @Test
  void theCommandLineBeatsTheFileAndTheSweep() {
    Scenario scenario =
        parse(
            FULL,
            new Scenario.Assignment("--set", "Catalogue.Titles", "7"),
            new Scenario.Assignment("--set", "schemes", "narrow, li-wu"));
    assertEquals(2, scenario.points().size());
    assertEquals(7, scenario.at(scenario.points().get(0)).settings().get(Catalogue.TITLES));
    assertEquals(
        List.of("balanced", "li-wu"),
        scenario.schemes().stream().map(each -> each.scheme().placement()).toList());
  }

  @Test
  void theResolvedScenarioNeedsNothingOutsideItsFolderAndGivesTheSamePlans() throws IOException {
    Scenario original = parse(FULL);
    Plan before = new Planner().plan(original.at(original.points().get(3)), 5);
    String text = ScenarioFiles.resolvedText(original);
    ScenarioFiles.save(original, folder.resolve("out"));
    Files.delete(folder.resolve("net.csv"));
    Scenario again = ScenarioFiles.read(folder.resolve("out/scenario.yaml").toString(), List.of());
    Plan after = new Planner().plan(again.at(original.points().get(3)), 5);
    assertEquals(text, ScenarioFiles.resolvedText(again));
    assertEquals(before.viewings(), after.viewings());
    assertEquals(before.cdn().sites(), after.cdn().sites());
    assertEquals(before.faults(), after.faults());
    assertEquals(before.network().links(), after.network().links());
    assertEquals(before.network().updates(), after.network().updates());
  }

  @Test
  void everyBundledScenarioReadsWithNoWarningAndResolvesToItself() {
    assertTrue(BundledFiles.SCENARIOS.all().containsKey("first-run"));
    for (String name : BundledFiles.SCENARIOS.all().keySet()) {
      Scenario scenario = ScenarioFiles.read(name, List.of());
      assertEquals(List.of(), scenario.warnings());
      assertDoesNotThrow(() -> ScenarioFiles.save(scenario, folder.resolve(name)));
      Scenario again =
          ScenarioFiles.read(
              folder.resolve(name).resolve(ScenarioFiles.RESOLVED).toString(), List.of());
      assertEquals(ScenarioFiles.resolvedText(scenario), ScenarioFiles.resolvedText(again));
    }
  }

  @Test
  void everyDefaultIsAValueOfItsType() {
    KeyCatalogue.all()
        .forEach(
            key ->
                assertEquals(
                    key.defaultText() != null,
                    Settings.DEFAULTS.find(key).isPresent(),
                    key.path()));
  }

  @Test
  void aValueThatNothingReadsGetsAWarning() {
    List<String> warnings =
        parse("schemes: [origin-only]\nplacement.popular_fraction: 5%").warnings();
    assertEquals(1, warnings.size());
    assertTrue(
        warnings.get(0).contains("s.yaml:2: placement.popular_fraction has no effect"),
        warnings.get(0));
  }

  @Test
  void aNamedTraceIsPlayedAndItsTitlesKeepTheirNames() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "time (s),title\n0,Amélie\n1,amelie\n");
    Plan plan = new Planner().plan(parse("schemes: [origin-only]\nworkload.file: t.csv"), 1);
    assertEquals(
        List.of("Amélie", "amelie"),
        plan.viewings().stream().map(each -> plan.cdn().title(each.title()).givenName()).toList());
    assertEquals(1, TitleNames.find(plan.cdn(), "amelie").id());
  }

  @Test
  void mixesThatWouldMisleadAreWarnedOfOrRefused() {
    assertTrue(
        parse("schemes: [{name: x, placement: origin-only, cache: lru}]")
            .warnings()
            .get(0)
            .contains("cache has no effect"));
    Scenario bypass = parse("schemes: [{name: hrp, routing: nearest-holder}]\ncatalogue.titles: 1");
    Scenario.Entrant hrp = bypass.schemes().get(0);
    var refusal =
        assertThrows(
            BadInputException.class,
            () -> new Planner().plan(bypass, 1).trial(hrp.scheme(), hrp.own()));
    assertTrue(refusal.getMessage().contains("nearest-edge"), refusal.getMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "#VALUE!, spreadsheet error",
    "#N/A, spreadsheet error",
    "14 Mar 2026 20:15:03, date"
  })
  void aDamagedTraceRowIsRefusedAndNotDropped(String time, String cause) throws IOException {
    Files.writeString(folder.resolve("t.csv"), "time,title\n# a comment\n" + time + ",b\n");
    var refusal =
        assertThrows(
            BadInputException.class,
            () -> new Planner().plan(parse("schemes: [origin-only]\nworkload.file: t.csv"), 1));
    assertEquals(3, refusal.location().line());
    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
  }

  @Test
  void aModelsOwnReplicasAreTheOnesReported() throws IOException {
    Launcher.Outcome outcome =
        Launcher.inProcess(
            "run",
            "hybrid-study",
            "--only",
            "hrp",
            "--topology",
            "europe",
            "--set",
            "sites.edges_per_area=20",
            "--json",
            "--out",
            folder.resolve("out").toString());
    JsonNode metrics = new ObjectMapper().readTree(outcome.out()).at("/runs/0/metrics");
    assertEquals(20, metrics.get("replicas").asInt(), outcome.toString());
  }

  @Test
  void aFileReadsTheSameHoweverItWasSaved() throws IOException {
    String untidy =
        FULL.replace("sites:", "\nSITES :")
            .replace("edges_per_area", "Edges-Per-Area")
            .replace("\n", " \t\r\n");
    Path file = folder.resolve("s.yaml");
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      Files.writeString(file, '\uFEFF' + untidy, charset);
      assertEquals(
          ScenarioFiles.resolvedText(parse(FULL)),
          ScenarioFiles.resolvedText(ScenarioFiles.read(file.toString(), List.of())));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      sites:~  client: 4                    | 3 | Did you mean 'sites.clients'?
      site:~  clients: 4                    | 2 | Did you mean 'sites'?
      clients: 4                            | 2 | sites.clients
      sites.clients: many                   | 2 | expected a whole number, found 'many'
      sites.clients: 1000000                | 2 | from 1 to 20000
      sites.clients:                        | 2 | the value is missing
      sites.clients: [1, 2]                 | 2 | expected one value, found a list
      seed: 1~seed: 2                       | 3 | already set on line 2
      sites.areas: 1~sites: {areas: 2}      | 3 | already set on line 2
      catalogue.length: 4                   | 2 | unit
      access.client.rate: 10MB              | 2 | bit
      sites:~\tareas: 1                     | 3 | Indent with spaces
      format: 2                             | 2 | reads scenario format 1
      topology: europa                      | 2 | europe
      topology: lost.gml                    | 2 | there is no file
      events: [{at: 1s}]                    | 2 | kill, restart, down, up, change
      events: [{at: 1s, kill: a, rate: 1}]  | 2 | does not go with 'kill'
      links: [{link: ams, delay: 1ms}]      | 2 | Write A,B
      links: [{link: a>b, dely: 1ms}]       | 2 | delay
      sweep: {seed: [1, 2]}                 | 2 | Use 'repeats'
      sweep: {sites.areas: [1, 1]}          | 2 | different values
      a: &a [*a]                            | 2 | Simplify it
      """)
  void aMistakeIsRefusedWithItsLineAndCure(String lines, int line, String cure) {
    var refusal =
        assertThrows(
            BadInputException.class,
            () -> parse("schemes: [origin-only]\n" + lines.replace('~', '\n')));
    assertEquals(line, refusal.location().line(), refusal.getMessage());
    assertTrue(refusal.getMessage().contains(cure), refusal.getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      seed: 1                                            | name the schemes
      schemes: [balance]                                 | Did you mean 'balanced'?
      schemes: [li-wu, Li-Wu]                            | listed twice
      schemes: [{name: x, like: li-wu, cache: lrv}]      | lru
      schemes: [{name: li-wu, set: {sites.clients: 2}}]  | shared by all schemes
      schemes: [{name: ../up, like: li-wu}]              | needs a 'name'
      """)
  void aBadSchemeIsRefused(String text, String cure) {
    String message = assertThrows(BadInputException.class, () -> parse(text)).getMessage();
    assertTrue(message.contains(cure), message);
  }

  @Test
  void aliasesAndNestingHaveLimits() {
    var bomb = new StringBuilder("a0: &a0 [x, x, x, x, x]\n");
    for (int level = 1; level < 10; level++) {
      bomb.append(
          "a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ",").repeat(5) + "]\n");
    }
    for (String text : List.of(bomb.toString(), "a: " + "[".repeat(5000))) {
      assertTrue(
          assertThrows(BadInputException.class, () -> parse(text))
              .getMessage()
              .contains("Simplify it"));
    }
  }
}
