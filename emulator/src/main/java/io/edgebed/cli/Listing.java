package io.edgebed.cli;

import io.edgebed.BundledFiles;
import io.edgebed.results.Metrics;
import io.edgebed.scenario.Axis;
import io.edgebed.scenario.KeyCatalogue;
import io.edgebed.scenario.ScenarioFiles;
import io.edgebed.schemes.Choice;
import io.edgebed.schemes.Presets;
import io.edgebed.schemes.Registry;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.schemes.tree.TreeBuilder;
import io.edgebed.topology.Topology;
import io.edgebed.topology.format.Export;
import io.edgebed.topology.format.TopologyFiles;
import io.edgebed.workload.Workload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Something that {@code edgebed list} shows: rows of named fields, the first being the name. */
enum Listing {
  SCENARIOS("name", "description"),
  SCHEMES("name", "placement", "distribution", "routing", "delivery", "cache"),
  TOPOLOGIES("name", "routers", "links"),
  FORMATS("name", "use"),
  CHOICES("name", "axis", "description"),
  KEYS("key", "type", "default", "description"),
  METRICS("name", "unit", "description");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> fields;

  Listing(String... fields) {
    this.fields = List.of(fields);
  }

  List<List<String>> rows() {
    return switch (this) {
      case SCENARIOS ->
          BundledFiles.SCENARIOS.all().entrySet().stream()
              .map(
                  file ->
                      List.of(
                          file.getKey(),
                          ScenarioFiles.read(file.getValue().toString(), List.of()).description()))
              .toList();
      case SCHEMES ->
          Presets.known().values().stream()
              .map(
                  scheme ->
                      Stream.concat(
                              Stream.of(scheme.name()),
                              Arrays.stream(Axis.values()).map(axis -> axis.of(scheme)))
                          .toList())
              .toList();
      case TOPOLOGIES ->
          BundledFiles.TOPOLOGIES.all().entrySet().stream()
              .map(file -> topology(file.getKey(), file.getValue()))
              .toList();
      case FORMATS ->
          Stream.concat(
                  TopologyFiles.readableFormats().stream().map(name -> List.of(name, "read")),
                  Arrays.stream(Export.values())
                      .map(export -> List.of(OptionValues.word(export), "write")))
              .toList();
      case CHOICES -> choices();
      case KEYS ->
          KeyCatalogue.all().stream()
              .map(
                  key ->
                      List.of(
                          key.path(),
                          key.type().description(),
                          Objects.requireNonNullElse(key.defaultText(), "")
                              .replace(ValueType.ITEM_SEPARATOR, ", "),
                          key.help()))
              .toList();
      case METRICS ->
          Metrics.known().values().stream()
              .map(metric -> List.of(metric.name(), metric.unit(), metric.definition()))
              .toList();
    };
  }

  private static List<String> topology(String name, Path file) {
    Topology topology = TopologyFiles.read(file);
    return List.of(
        name, String.valueOf(topology.nodes().size()), String.valueOf(topology.links().size()));
  }

  private static List<List<String>> choices() {
    Map<String, Registry<? extends Choice>> axes = new LinkedHashMap<>();
    Arrays.stream(Axis.values()).forEach(axis -> axes.put(axis.label(), axis.registry()));
    axes.put("tree", TreeBuilder.KNOWN);
    axes.put("workload", Workload.KNOWN);
    List<List<String>> rows = new ArrayList<>();
    axes.forEach(
        (axis, registry) ->
            registry
                .all()
                .forEach(choice -> rows.add(List.of(choice.name(), axis, choice.description()))));
    return rows;
  }
}
