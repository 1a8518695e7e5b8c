package io.edgebed.scenario;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.experiment.Experiment;
import io.edgebed.input.BadInputException;
import io.edgebed.plan.Planner;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostKeysTest {
  private static void check(String scheme, String settings) {
    List<Scenario.Assignment> overrides =
        Stream.of(settings.split(" "))
            .map(each -> each.split("="))
            .map(pair -> new Scenario.Assignment("--set", pair[0], pair[1]))
            .toList();
    Scenario scenario =
        Experiment.only(ScenarioFiles.read("first-run", overrides), List.of(scheme));
    Scenario.Entrant entrant = scenario.schemes().get(0);
    HostKeys.check(
        new Planner().plan(scenario, 1).trial(entrant.scheme(), entrant.own()).deployment());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "origin-only | hosts.edge.image=nginx | Run with '--hosts docker'",
        "origin-only | hosts=docker mode=both hosts.edge.image=nginx | cannot be simulated",
        "greedy-global | hosts=docker hosts.edge.image=nginx | 'placement: origin-only'",
        "balanced | hosts=docker hosts.edge.image=nginx | only serves HTTP",
        "origin-only | hosts.edge.command=nginx | Set hosts.edge.image too",
        "origin-only | hosts.origin.image=../containers | name of an image",
        "origin-only | hosts.client.cpus=0.001 | from 0.01",
        "origin-only | hosts.client.memory=64KB | 8MB or more",
        "origin-only | hosts.client.image=nginx | unknown key"
      })
  void refusesWhatContainersCannotDo(String scheme, String settings, String cure) {
    var refusal = assertThrows(BadInputException.class, () -> check(scheme, settings));
    assertTrue(refusal.getMessage().contains(cure), refusal.getMessage());
  }

  @Test
  void anOriginsImageGoesWithAnyPlacement() {
    assertDoesNotThrow(() -> check("greedy-global", "hosts=docker hosts.origin.image=nginx:1.27"));
  }
}
