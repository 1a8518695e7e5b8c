package io.edgebed.scenario;

import io.edgebed.input.Location;
import io.edgebed.network.LinkModel;
import io.edgebed.schemes.Scheme;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An experiment as its user described it, with every key and value checked. Immutable.
 *
 * @param links settings for single links, in the order in which they apply
 * @param sweep the values of each swept key; every combination is run
 */
public record Scenario(
    String name,
    String description,
    Settings settings,
    List<Entrant> schemes,
    List<LinkOverride> links,
    List<Event> events,
    Map<String, List<Settings.Given>> sweep) {

  /** A scheme to compare, with the settings that hold for it alone. */
  public record Entrant(Scheme scheme, Settings own) {}

  /** A value from the command line, and the option that gave it. */
  public record Assignment(String option, String key, String value) {}

  /** Link settings, by the names of {@link LinkModel#keys()}, for the links that a text selects. */
  public record LinkOverride(String links, Map<String, String> settings, Location location) {}

  /**
   * Something that happens at a time from the start of play.
   *
   * @param subject a host's name, or a text that selects links
   * @param settings the new link settings of a {@link Action#CHANGE}
   */
  public record Event(
      Duration at,
      Action action,
      String subject,
      Map<String, String> settings,
      Location location) {}

  /** What an event does: the first two to a host, the others to links. */
  public enum Action {
    KILL,
    RESTART,
    DOWN,
    UP,
    CHANGE;

    /** Its name in a scenario. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Each combination of swept values, the last key varying fastest; one empty map with no sweep.
   */
  public List<Map<String, String>> points() {
    List<Map<String, String>> points = List.of(Map.of());
    for (Map.Entry<String, List<Settings.Given>> axis : sweep.entrySet()) {
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> point : points) {
        for (Settings.Given value : axis.getValue()) {
          Map<String, String> next = new LinkedHashMap<>(point);
          next.put(axis.getKey(), label(axis.getKey(), value));
          longer.add(Collections.unmodifiableMap(next));
        }
      }
      points = longer;
    }
    return points;
  }

  /** This scenario at one of its {@link #points}, with no sweep left. */
  public Scenario at(Map<String, String> point) {
    Settings fixed = settings;
    for (Map.Entry<String, List<Settings.Given>> axis : sweep.entrySet()) {
      String path = axis.getKey();
      fixed =
          fixed.with(
              path,
              axis.getValue().stream()
                  .filter(value -> label(path, value).equals(point.get(path)))
                  .findFirst()
                  .orElseThrow(() -> new IllegalArgumentException(point + " is not in the sweep")));
    }
    return new Scenario(name, description, fixed, schemes, links, events, Map.of());
  }

  /** The files that the experiment reads, besides the scenario itself. */
  public List<Path> inputs() {
    Set<Path> files = new LinkedHashSet<>();
    ScenarioWriter.write(
        this,
        file -> {
          files.add(file);
          return file.toString();
        });
    return List.copyOf(files);
  }

  /** A warning for each value that nothing in this scenario reads. */
  public List<String> warnings() {
    return Stream.concat(
            unreadValues().stream(),
            schemes.stream()
                .map(Entrant::scheme)
                .filter(Scenario::hasIdleCache)
                .map(
                    scheme ->
                        "scheme "
                            + scheme.name()
                            + ": its cache has no effect, since routing '"
                            + scheme.routing()
                            + "' sends viewers only to servers that hold their title. Use 'routing: nearest-edge'."))
        .toList();
  }

  private static boolean hasIdleCache(Scheme scheme) {
    return !scheme.cache().equals("none")
        && scheme.delivery().equals("unicast")
        && List.of("nearest-holder", "least-loaded", "dispatcher").contains(scheme.routing());
  }

  private List<String> unreadValues() {
    Set<Key<?>> used = KeyCatalogue.inUse(this);
    return Stream.concat(eachSweptValue().stream(), schemes.stream().map(Entrant::own))
        .flatMap(each -> each.given().entrySet().stream())
        .filter(entry -> KeyCatalogue.find(entry.getKey()).filter(used::contains).isEmpty())
        .map(
            entry ->
                entry.getValue().location()
                    + ": "
                    + entry.getKey()
                    + " has no effect: no scheme, tree or workload of this scenario reads it.")
        .distinct()
        .toList();
  }

  /** The settings alone, and with each swept value in turn. */
  List<Settings> eachSweptValue() {
    List<Settings> each = new ArrayList<>(List.of(settings));
    sweep.forEach((path, values) -> values.forEach(value -> each.add(settings.with(path, value))));
    return each;
  }

  /** A file goes by its name, so that a point is the same wherever the scenario is kept. */
  static String label(String path, Settings.Given value) {
    boolean files = Values.namesFiles(KeyCatalogue.require(path, value.location()));
    return value
        .text()
        .lines()
        .map(item -> files ? String.valueOf(Path.of(item).getFileName()) : item)
        .collect(Collectors.joining(", "));
  }
}
