package io.edgebed.scenario;

import io.edgebed.RunFailedException;
import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.Suggestions;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.server.ContentServer;
import io.edgebed.results.Assessor;
import io.edgebed.results.ResultKeys;
import io.edgebed.schemes.Choice;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.tree.TreeBuilder;
import io.edgebed.workload.Catalogue;
import io.edgebed.workload.Workload;
import io.edgebed.workload.WorkloadKeys;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every key that a scenario may set: Edgebed's own, and those of each choice on the class path. */
public final class KeyCatalogue {
  private static final List<Key<?>> SHARED = shared();
  private static final List<Key<?>> OF_NODES =
      Stream.of(PlayerKeys.ALL, List.of(ContentServer.STREAM_LIMIT), HostKeys.OF_SCHEMES)
          .<Key<?>>flatMap(List::stream)
          .toList();
  private static final Map<String, Key<?>> BY_PATH = index();

  private KeyCatalogue() {}

  /** The keys that shape the plan, which all schemes share, or the experiment. */
  private static List<Key<?>> shared() {
    List<Key<?>> keys = new ArrayList<>(ScenarioKeys.ALL);
    keys.addAll(TopologyKeys.ALL);
    keys.addAll(SiteKeys.ALL);
    keys.addAll(NetworkKeys.ALL);
    keys.addAll(HostKeys.SHARED);
    LinkKeys.SECTIONS.forEach(section -> keys.addAll(section.keys()));
    keys.addAll(Catalogue.KEYS);
    keys.addAll(WorkloadKeys.ALL);
    keys.addAll(ResultKeys.ALL);
    return keys;
  }

  private static List<Choice> choices() {
    List<Choice> choices = new ArrayList<>(Workload.KNOWN.all());
    choices.addAll(TreeBuilder.KNOWN.all());
    choices.addAll(Assessor.KNOWN.all());
    for (Axis axis : Axis.values()) {
      choices.addAll(axis.registry().all());
    }
    return choices;
  }

  private static Map<String, Key<?>> index() {
    List<Key<?>> keys = new ArrayList<>(SHARED);
    keys.addAll(OF_NODES);
    choices().forEach(choice -> keys.addAll(choice.keys()));
    Map<String, Key<?>> byPath = new LinkedHashMap<>();
    for (Key<?> key : keys) {
      Key<?> rival = byPath.putIfAbsent(key.path(), key);
      if (!key.path().equals(fold(key.path()))) {
        throw new RunFailedException(
            "a plugin declares the key '" + key.path() + "'. Name it '" + fold(key.path()) + "'.");
      }
      if (rival != null && !rival.equals(key)) {
        throw new RunFailedException(
            "the key '" + key.path() + "' is declared twice. Give the plugin's key another name.");
      }
    }
    return byPath;
  }

  /** Every key, with those of one section together. */
  public static List<Key<?>> all() {
    Map<String, List<Key<?>>> sections = new LinkedHashMap<>();
    BY_PATH
        .values()
        .forEach(key -> sections.computeIfAbsent(sectionOf(key), s -> new ArrayList<>()).add(key));
    return sections.values().stream().flatMap(List::stream).toList();
  }

  /** The part of a key's path before its first dot; empty if it has none. */
  public static String sectionOf(Key<?> key) {
    return key.path().substring(0, Math.max(0, key.path().indexOf('.')));
  }

  /** The keys that bear on a scenario: all but those of choices that it does not make. */
  static Set<Key<?>> inUse(Scenario scenario) {
    List<Choice> chosen = new ArrayList<>(Assessor.KNOWN.all());
    for (Settings settings : scenario.eachSweptValue()) {
      chosen.add(settings.get(WorkloadKeys.KIND));
      chosen.add(settings.get(ScenarioKeys.TREE));
    }
    for (Scenario.Entrant entrant : scenario.schemes()) {
      for (Axis axis : Axis.values()) {
        chosen.add(axis.registry().get(axis.of(entrant.scheme())));
      }
    }
    Set<Key<?>> keys = new HashSet<>(SHARED);
    keys.addAll(OF_NODES);
    chosen.forEach(choice -> keys.addAll(choice.keys()));
    return keys;
  }

  /** Whether all schemes must agree on a key, because it shapes the plan. */
  static boolean isShared(Key<?> key) {
    return SHARED.contains(key) || List.of("workload", "tree").contains(sectionOf(key));
  }

  /** A key as people write it, in the catalogue's spelling. */
  static String fold(String name) {
    return name.strip()
        .replace('İ', 'i')
        .replace('ı', 'i')
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s-]+", "_");
  }

  /** The key at a path. A section's name stands for its {@code kind}, or else its {@code file}. */
  static Optional<Key<?>> find(String path) {
    return Stream.of(
            path, path + ".kind", path + ".file", path.replaceFirst("\\.bandwidth$", ".rate"))
        .<Key<?>>map(BY_PATH::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  static boolean isSection(String path) {
    return BY_PATH.keySet().stream().anyMatch(known -> known.startsWith(path + "."));
  }

  /** The key at a path, or an error with the one that was probably meant. */
  static Key<?> require(String path, Location location) {
    return find(path).orElseThrow(() -> unknown(path, location));
  }

  static BadInputException unknown(String path, Location location) {
    if (isSection(path)) {
      return new BadInputException(
          location,
          "'"
              + path
              + "' is a section. Its keys are "
              + String.join(", ", namesUnder(path + "."))
              + ".");
    }
    String parent = path.substring(0, path.lastIndexOf('.') + 1);
    String name = path.substring(parent.length());
    Set<String> siblings = namesUnder(parent);
    if (parent.isEmpty()) {
      siblings.addAll(ScenarioParser.STRUCTURED);
    }
    List<String> elsewhere =
        BY_PATH.keySet().stream().filter(known -> known.endsWith("." + name)).limit(4).toList();
    Optional<String> meant =
        Suggestions.closest(name, siblings)
            .map(sibling -> parent + sibling)
            .or(() -> Suggestions.closest(path, BY_PATH.keySet()))
            .or(
                () ->
                    elsewhere.isEmpty()
                        ? Optional.empty()
                        : Optional.of(String.join("' or '", elsewhere)));
    String hint =
        meant
            .map(key -> "Did you mean '" + key + "'?")
            .orElse(
                siblings.isEmpty()
                    ? "'edgebed list keys' shows them all."
                    : "The keys here are " + String.join(", ", siblings) + ".");
    return new BadInputException(location, "unknown key '" + path + "'. " + hint);
  }

  private static Set<String> namesUnder(String prefix) {
    return BY_PATH.keySet().stream()
        .filter(known -> known.startsWith(prefix))
        .map(known -> known.substring(prefix.length()).replaceFirst("\\..*", ""))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
