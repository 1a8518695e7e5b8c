package io.edgebed.scenario;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.node.vcdn.MovingReplicas;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.vcdn.Prices;
import io.edgebed.workload.WorkloadKeys;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds a scenario from its YAML document and the command line's overrides. */
final class ScenarioParser {
  /** The version of the scenario format that this release writes, and the newest that it reads. */
  static final int FORMAT = 1;

  /** The top-level keys that are not settings. */
  static final List<String> STRUCTURED =
      List.of("format", "name", "description", "schemes", "links", "events", "sweep");

  private static final String TRACE_FILE = "workload.file";
  private static final int MOST_POINTS = 10_000;

  private final Map<String, YamlValue> parts = new HashMap<>();
  private final List<YamlValue.Entry> plain = new ArrayList<>();
  private final Location whole;
  private final Values values;

  ScenarioParser(YamlValue document, Path folder) {
    whole = Location.of(document.location().source());
    values = new Values(folder);
    for (YamlValue.Entry entry : document.entries("a scenario")) {
      if (STRUCTURED.contains(entry.name())) {
        parts.put(entry.name(), entry.value());
      } else {
        plain.add(entry);
      }
    }
  }

  Scenario parse(String defaultName, List<Scenario.Assignment> overrides) {
    checkFormat();
    Settings settings = values.settings(plain);
    Map<String, List<Settings.Given>> sweep = sweep();
    for (Scenario.Assignment override : overrides) {
      String path = KeyCatalogue.fold(override.key());
      Location location = Location.of(override.option());
      if (path.equals("schemes")) {
        parts.put(path, chosenSchemes(commaList(override.value(), location)));
        continue;
      }
      if (STRUCTURED.contains(path.replaceFirst("\\..*", ""))) {
        throw new BadInputException(
            location, "'" + path + "' cannot be set from the command line. Edit the scenario.");
      }
      Key<?> key = KeyCatalogue.require(path, location);
      YamlValue value =
          Values.isList(key)
              ? commaList(override.value(), location)
              : new YamlValue.Scalar(override.value().strip(), location);
      settings = settings.with(key.path(), new Values(Path.of("")).given(key, value));
      sweep.remove(key.path());
    }
    List<Scenario.Entrant> schemes = new SchemeParser(values).parse(part("schemes"));
    settings = withImpliedCosts(withImpliedTrace(settings, sweep), sweep, schemes);
    var events = new EventParser(values);
    return new Scenario(
        parts.containsKey("name") ? part("name").text("name") : defaultName,
        parts.containsKey("description") ? part("description").text("description") : "",
        settings,
        schemes,
        part("links").items("links").stream().map(events::link).toList(),
        part("events").items("events").stream().map(events::event).toList(),
        Collections.unmodifiableMap(sweep));
  }

  /** Whoever names a trace means it to be played. */
  private static Settings withImpliedTrace(
      Settings settings, Map<String, List<Settings.Given>> sweep) {
    boolean named = settings.given().containsKey(TRACE_FILE) || sweep.containsKey(TRACE_FILE);
    return named && !settings.given().containsKey(WorkloadKeys.KIND.path())
        ? settings.with(WorkloadKeys.KIND, "trace")
        : settings;
  }

  /**
   * Whoever sets a price means it to be charged. That is settled here because the resolved scenario
   * spells out every price, and must still give the same metrics.
   */
  private static Settings withImpliedCosts(
      Settings settings, Map<String, List<Settings.Given>> sweep, List<Scenario.Entrant> schemes) {
    Set<String> named = new HashSet<>(settings.given().keySet());
    named.addAll(sweep.keySet());
    schemes.forEach(entrant -> named.addAll(entrant.own().given().keySet()));
    boolean meant =
        Prices.KEYS.stream().map(Key::path).anyMatch(named::contains)
            || schemes.stream()
                .anyMatch(entrant -> entrant.scheme().distribution().equals(MovingReplicas.NAME));
    return meant && !settings.given().containsKey(Prices.CHARGED.path())
        ? settings.with(Prices.CHARGED, "true")
        : settings;
  }

  private YamlValue part(String name) {
    return parts.getOrDefault(name, new YamlValue.Scalar("", whole));
  }

  private void checkFormat() {
    YamlValue format = parts.get("format");
    if (format != null && !format.text("format").equals(String.valueOf(FORMAT))) {
      throw new BadInputException(
          format.location(),
          "format: this Edgebed reads scenario format "
              + FORMAT
              + ", not "
              + format.kind()
              + ". Use a later Edgebed, or write 'format: "
              + FORMAT
              + "'.");
    }
  }

  /** A name means the file's own scheme of that name, if it has one, and else a preset. */
  private YamlValue chosenSchemes(YamlValue names) {
    Map<String, YamlValue> defined = new HashMap<>();
    for (YamlValue item : part("schemes").items("schemes")) {
      if (item instanceof YamlValue.Mapping mapping) {
        mapping.values().stream()
            .filter(entry -> entry.name().equals("name"))
            .forEach(entry -> defined.put(entry.value().text("name"), item));
      }
    }
    return new YamlValue.Sequence(
        names.items("schemes").stream()
            .map(name -> defined.getOrDefault(name.text("schemes"), name))
            .toList(),
        names.location());
  }

  private static YamlValue commaList(String text, Location location) {
    return new YamlValue.Sequence(
        Arrays.stream(text.strip().replaceAll("^\\[|]$", "").split(",", -1))
            .<YamlValue>map(item -> new YamlValue.Scalar(item.strip(), location))
            .toList(),
        location);
  }

  private Map<String, List<Settings.Given>> sweep() {
    Map<String, List<Settings.Given>> sweep = new LinkedHashMap<>();
    long points = 1;
    for (Map.Entry<Key<?>, YamlValue> axis :
        Values.flatten(part("sweep").entries("sweep")).entrySet()) {
      Key<?> key = axis.getKey();
      Location location = axis.getValue().location();
      if (List.of(ScenarioKeys.SEED, ScenarioKeys.REPEATS, ScenarioKeys.MODE, ScenarioKeys.HOSTS)
          .contains(key)) {
        throw new BadInputException(
            location,
            "sweep: "
                + key.path()
                + " holds for the whole experiment. Use 'repeats' for more seeds, and a run each for other modes or hosts.");
      }
      List<Settings.Given> given =
          axis.getValue().items(key.path()).stream().map(item -> values.given(key, item)).toList();
      if (given.isEmpty()
          || given.stream().map(value -> Scenario.label(key.path(), value)).distinct().count()
              < given.size()) {
        throw new BadInputException(
            location,
            "sweep: " + key.path() + " needs a list of different values, such as [10, 20, 40].");
      }
      points *= given.size();
      if (points > MOST_POINTS) {
        throw new BadInputException(
            location, "sweep: more than " + MOST_POINTS + " combinations. Use fewer values.");
      }
      sweep.put(key.path(), given);
    }
    return sweep;
  }
}
