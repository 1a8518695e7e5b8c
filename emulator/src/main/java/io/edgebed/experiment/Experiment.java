package io.edgebed.experiment;

import io.edgebed.Installation;
import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.Suggestions;
import io.edgebed.plan.Plan;
import io.edgebed.plan.Planner;
import io.edgebed.plan.PushTime;
import io.edgebed.plan.Trial;
import io.edgebed.results.Cell;
import io.edgebed.results.Digests;
import io.edgebed.results.Manifest;
import io.edgebed.results.Metric;
import io.edgebed.results.Metrics;
import io.edgebed.results.ResultKeys;
import io.edgebed.scenario.Scenario;
import io.edgebed.scenario.ScenarioFiles;
import io.edgebed.scenario.ScenarioKeys;
import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.topology.GapReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The runs that a scenario asks for, and the trial behind each. */
public final class Experiment {
  private static final int MOST_RUNS = 100_000;
  private static final int LONGEST_NAME = 40;

  private final Scenario scenario;
  private final Manifest outline;
  private final Planner planner = new Planner();
  private final Map<String, Trial> trials = new HashMap<>();
  private final Map<String, GapReport> gaps = new LinkedHashMap<>();
  private List<Object> planned = List.of();
  private @Nullable Plan plan;

  /**
   * Lists a scenario's runs and hashes its inputs.
   *
   * @throws BadInputException if it asks for too many, or for a baseline that it lacks
   */
  public Experiment(Scenario scenario) throws IOException {
    this.scenario = scenario;
    Settings settings = scenario.settings();
    for (Key<?> key : ResultKeys.ALL) {
      List<Settings.Given> swept = scenario.sweep().get(key.path());
      if (swept != null) {
        throw new BadInputException(
            swept.get(0).location(),
            "sweep: " + key.path() + " holds for the whole experiment. Set it outside the sweep.");
      }
    }
    List<String> schemes = schemeNames(scenario);
    String baseline = settings.find(ResultKeys.BASELINE).orElse(schemes.get(0));
    if (schemes.stream().noneMatch(baseline::equalsIgnoreCase)) {
      throw settings.refuse(
          ResultKeys.BASELINE,
          "'" + baseline + "' is not one of the schemes. " + Suggestions.hint(baseline, schemes));
    }
    Map<String, String> inputs = hashes(scenario);
    outline =
        new Manifest(
            Manifest.FORMAT,
            Installation.version(),
            scenario.name(),
            scenario.description(),
            settings.get(ScenarioKeys.SEED),
            fingerprint(scenario, inputs),
            inputs,
            List.of(),
            List.of(),
            settings.find(ResultKeys.HEADLINE).orElse(List.of()).stream()
                .map(Metric::name)
                .toList(),
            schemes.stream().filter(baseline::equalsIgnoreCase).findFirst().orElseThrow(),
            List.copyOf(Metrics.known().values()),
            cells(scenario));
  }

  /**
   * A scenario with only some of its schemes.
   *
   * @throws IllegalArgumentException if it lacks one of them
   */
  public static Scenario only(Scenario scenario, List<String> names) {
    List<String> known = schemeNames(scenario);
    List<String> wanted = names.stream().map(String::strip).toList();
    for (String name : wanted.isEmpty() ? List.of("") : wanted) {
      if (known.stream().noneMatch(name::equalsIgnoreCase)) {
        throw new IllegalArgumentException(
            "the scenario has no scheme '" + name + "'. " + Suggestions.hint(name, known));
      }
    }
    Predicate<String> kept = scheme -> wanted.stream().anyMatch(scheme::equalsIgnoreCase);
    Settings settings = scenario.settings();
    if (settings.find(ResultKeys.BASELINE).filter(kept.negate()).isPresent()) {
      settings = without(settings, List.of(ResultKeys.BASELINE));
    }
    return new Scenario(
        scenario.name(),
        scenario.description(),
        settings,
        scenario.schemes().stream().filter(entrant -> kept.test(entrant.scheme().name())).toList(),
        scenario.links(),
        scenario.events(),
        scenario.sweep());
  }

  /**
   * Plans every point and places every scheme once, so that bad input is refused before any run.
   *
   * @return what had to be guessed about each topology, by its name
   */
  public Map<String, GapReport> check() {
    List<Cell> cells = new ArrayList<>(cells());
    // Backwards, so that the plan which is kept is the one that is needed first.
    Collections.reverse(cells);
    for (Cell cell : cells) {
      if (cell.repeat() == 0) {
        Trial trial = trial(cell);
        if (!cell.mode().equals(Cell.MODEL)) {
          PushTime.check(trial);
        }
      }
    }
    return Collections.unmodifiableMap(gaps);
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Every run, in the order in which they are made. */
  public List<Cell> cells() {
    return outline.runs();
  }

  /** The manifest, with notes on the topologies that have been planned so far. */
  public Manifest manifest() {
    List<String> notes = new ArrayList<>();
    gaps.forEach(
        (name, report) ->
            Stream.concat(
                    report.warnings().stream(),
                    report.guesses().isEmpty() ? Stream.empty() : report.summary().stream())
                .forEach(line -> notes.add(name + ": " + line)));
    return outline.noting(notes);
  }

  /** A name for this experiment's folder. */
  public String folderName() {
    return slug(scenario.name());
  }

  Trial trial(Cell cell) {
    List<Object> key = List.of(cell.parameters(), cell.seed());
    if (plan == null || !key.equals(planned)) {
      // Let go first: two plans of millions of viewings may not fit.
      plan = null;
      trials.clear();
      plan = planner.plan(scenario.at(cell.parameters()), cell.seed());
      planned = key;
      gaps.putIfAbsent(plan.topology().name(), plan.topology().gaps());
    }
    Plan shared = plan;
    Scenario.Entrant entrant = scenario.schemes().get(schemeNames(scenario).indexOf(cell.scheme()));
    return trials.computeIfAbsent(
        cell.scheme(), unused -> shared.trial(entrant.scheme(), entrant.own()));
  }

  /**
   * The first repeat has the scenario's own seed. The others fit a double, as JSON readers need.
   */
  static long seedOf(long seed, int repeat) {
    return repeat == 0 ? seed : Seeds.derive(seed, "repeat " + repeat) >>> 16;
  }

  private static List<Cell> cells(Scenario scenario) {
    Settings settings = scenario.settings();
    String mode = settings.get(ScenarioKeys.MODE);
    List<String> modes = mode.equals("both") ? List.of(Cell.EMULATE, Cell.SIMULATE) : List.of(mode);
    List<String> schemes = schemeNames(scenario);
    boolean alike = schemes.stream().map(Experiment::slug).distinct().count() < schemes.size();
    List<Map<String, String>> points = scenario.points();
    int repeats = settings.get(ScenarioKeys.REPEATS);
    long count = (long) points.size() * repeats * schemes.size() * modes.size();
    if (count > MOST_RUNS) {
      throw settings.refuse(
          ScenarioKeys.REPEATS,
          "that makes "
              + count
              + " runs, and the limit is "
              + MOST_RUNS
              + ". Use fewer repeats, schemes or swept values.");
    }
    List<Cell> cells = new ArrayList<>();
    for (int point = 0; point < points.size(); point++) {
      for (int repeat = 0; repeat < repeats; repeat++) {
        long seed = seedOf(settings.get(ScenarioKeys.SEED), repeat);
        for (int scheme = 0; scheme < schemes.size(); scheme++) {
          String name =
              (points.size() > 1 ? "p" + point + "-" : "")
                  + (alike ? "s" + scheme + "-" : "")
                  + slug(schemes.get(scheme));
          for (String each : modes) {
            cells.add(
                new Cell(
                    name + "-" + each + "-r" + repeat,
                    schemes.get(scheme),
                    each,
                    repeat,
                    points.get(point),
                    seed));
          }
        }
      }
    }
    return List.copyOf(cells);
  }

  private static List<String> schemeNames(Scenario scenario) {
    return scenario.schemes().stream().map(entrant -> entrant.scheme().name()).toList();
  }

  private static String slug(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String trimmed =
        plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
    return trimmed.isEmpty() ? "unnamed" : trimmed;
  }

  private static Map<String, String> hashes(Scenario scenario) throws IOException {
    Map<String, String> hashes = new LinkedHashMap<>();
    for (Path input :
        Stream.concat(scenario.inputs().stream(), Installation.plugins().stream()).toList()) {
      if (!Files.isRegularFile(input) || !Files.isReadable(input)) {
        throw new BadInputException(
            Location.of(input.toString()),
            Files.exists(input) ? "this is not a file that can be read." : "no such file.");
      }
      String name = String.valueOf(input.getFileName());
      hashes.put(hashes.containsKey(name) ? hashes.size() + "/" + name : name, Digests.of(input));
    }
    hashes.put(
        hashes.containsKey(ScenarioFiles.RESOLVED)
            ? "./" + ScenarioFiles.RESOLVED
            : ScenarioFiles.RESOLVED,
        Digests.of(ScenarioFiles.resolvedText(scenario)));
    return hashes;
  }

  /** Leaves out what decides only which runs are made, and how they are presented. */
  private static String fingerprint(Scenario scenario, Map<String, String> inputs) {
    List<Key<?>> aside = new ArrayList<>(ResultKeys.ALL);
    aside.addAll(List.of(ScenarioKeys.REPEATS, ScenarioKeys.MODE));
    var essence =
        new Scenario(
            "",
            "",
            without(scenario.settings(), aside),
            scenario.schemes(),
            scenario.links(),
            scenario.events(),
            scenario.sweep());
    List<String> files = inputs.values().stream().limit(inputs.size() - 1L).toList();
    return Digests.of(Installation.version() + files + ScenarioFiles.resolvedText(essence));
  }

  private static Settings without(Settings settings, List<Key<?>> keys) {
    Map<String, Settings.Given> given = new LinkedHashMap<>(settings.given());
    keys.forEach(key -> given.remove(key.path()));
    return new Settings(given);
  }
}
