package io.edgebed.scenario;

import io.edgebed.BundledFiles;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.units.Durations;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes a scenario with every default spelled out, so that a later release runs it the same. */
final class ScenarioWriter {
  private static final Pattern PLAIN_NUMBER = Pattern.compile("0|[1-9]\\d{0,17}");

  private final Function<Path, String> files;

  private ScenarioWriter(Function<Path, String> files) {
    this.files = files;
  }

  /** The YAML text, with each input file named as the function says. */
  static String write(Scenario scenario, Function<Path, String> files) {
    var options = new DumperOptions();
    options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    options.setWidth(100);
    options.setDereferenceAliases(true);
    return new Yaml(options).dump(new ScenarioWriter(files).document(scenario));
  }

  private Map<String, Object> document(Scenario scenario) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("format", ScenarioParser.FORMAT);
    document.put("name", scenario.name());
    if (!scenario.description().isEmpty()) {
      document.put("description", scenario.description());
    }
    document.put("schemes", scenario.schemes().stream().map(this::scheme).toList());
    Set<Key<?>> used = KeyCatalogue.inUse(scenario);
    for (Key<?> key : KeyCatalogue.all()) {
      String text = scenario.settings().text(key);
      boolean matters = used.contains(key) || scenario.settings().given().containsKey(key.path());
      if (text != null && matters && !scenario.sweep().containsKey(key.path())) {
        put(document, key, text);
      }
    }
    document.put(
        "links",
        scenario.links().stream()
            .map(link -> withSettings(Map.of("link", link.links()), link.settings()))
            .toList());
    document.put("events", scenario.events().stream().map(this::event).toList());
    Map<String, Object> sweep = new LinkedHashMap<>();
    scenario
        .sweep()
        .forEach(
            (path, values) ->
                sweep.put(path, values.stream().map(given -> value(path, given)).toList()));
    document.put("sweep", sweep);
    document.values().removeIf(value -> value.equals(List.of()) || value.equals(Map.of()));
    return document;
  }

  @SuppressWarnings("unchecked") // Only this method puts maps under a section's name.
  private void put(Map<String, Object> document, Key<?> key, String text) {
    String section = KeyCatalogue.sectionOf(key);
    if (section.isEmpty()) {
      document.put(key.path(), value(key, text));
    } else {
      ((Map<String, Object>) document.computeIfAbsent(section, name -> new LinkedHashMap<>()))
          .put(key.path().substring(section.length() + 1), value(key, text));
    }
  }

  private Map<String, Object> scheme(Scenario.Entrant entrant) {
    Map<String, Object> scheme = new LinkedHashMap<>(Map.of("name", entrant.scheme().name()));
    for (Axis axis : Axis.values()) {
      scheme.put(axis.label(), axis.of(entrant.scheme()));
    }
    Map<String, Object> own = new LinkedHashMap<>();
    entrant.own().given().forEach((path, given) -> own.put(path, value(path, given)));
    if (!own.isEmpty()) {
      scheme.put("set", own);
    }
    return scheme;
  }

  private Map<String, String> event(Scenario.Event event) {
    Map<String, String> head = new LinkedHashMap<>(Map.of("at", Durations.format(event.at())));
    head.put(event.action().label(), event.subject());
    return withSettings(head, event.settings());
  }

  private Map<String, String> withSettings(Map<String, String> head, Map<String, String> settings) {
    Map<String, String> all = new LinkedHashMap<>(head);
    settings.forEach(
        (name, text) ->
            all.put(name, name.equals(LinkKeys.TRACE) ? files.apply(Path.of(text)) : text));
    return all;
  }

  private Object value(String path, Settings.Given given) {
    return value(KeyCatalogue.require(path, given.location()), given.text());
  }

  private Object value(Key<?> key, String text) {
    return Values.isList(key)
        ? text.lines().map(item -> item(key, item)).toList()
        : item(key, text);
  }

  private Object item(Key<?> key, String text) {
    if (key.equals(TopologyKeys.FILE)) {
      return files.apply(BundledFiles.TOPOLOGIES.resolve(text));
    }
    if (Values.namesFiles(key)) {
      return files.apply(Path.of(text));
    }
    if (text.equals("true") || text.equals("false")) {
      return Boolean.valueOf(text);
    }
    return PLAIN_NUMBER.matcher(text).matches() ? Long.valueOf(text) : text;
  }
}
