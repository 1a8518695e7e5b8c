package io.edgebed.scenario;

import io.edgebed.BundledFiles;
import io.edgebed.input.BadInputException;
import io.edgebed.network.LinkChange;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns what a user wrote for keys into checked settings. */
final class Values {
  private final Path folder;

  /** Relative paths are taken from this folder. */
  Values(Path folder) {
    this.folder = folder;
  }

  static boolean namesFiles(Key<?> key) {
    return key.type().shape() == ValueType.Shape.FILE
        || key.type().shape() == ValueType.Shape.FILES;
  }

  static boolean isList(Key<?> key) {
    return key.type().shape() == ValueType.Shape.LIST
        || key.type().shape() == ValueType.Shape.FILES;
  }

  /** Reads nested sections and dotted keys alike. */
  Settings settings(List<YamlValue.Entry> entries) {
    Map<String, Settings.Given> given = new LinkedHashMap<>();
    flatten(entries).forEach((key, value) -> given.put(key.path(), given(key, value)));
    return new Settings(given);
  }

  /** The value written for each key, however deep. */
  static Map<Key<?>, YamlValue> flatten(List<YamlValue.Entry> entries) {
    Map<Key<?>, YamlValue> found = new LinkedHashMap<>();
    flatten("", entries, found);
    return found;
  }

  private static void flatten(
      String prefix, List<YamlValue.Entry> entries, Map<Key<?>, YamlValue> found) {
    for (YamlValue.Entry entry : entries) {
      String path = prefix + entry.name();
      boolean empty = entry.value() instanceof YamlValue.Scalar scalar && scalar.value().isEmpty();
      if (KeyCatalogue.isSection(path) && (empty || entry.value() instanceof YamlValue.Mapping)) {
        flatten(path + ".", entry.value().entries(path), found);
        continue;
      }
      Key<?> key = KeyCatalogue.require(path, entry.location());
      YamlValue earlier = found.put(key, entry.value());
      if (earlier != null) {
        throw new BadInputException(
            entry.location(),
            "'"
                + key.path()
                + "' is already set on line "
                + earlier.location().line()
                + ". Keep one of the two.");
      }
    }
  }

  /** One key's value, checked against its type. */
  Settings.Given given(Key<?> key, YamlValue value) {
    List<YamlValue> items = isList(key) ? value.items(key.path()) : List.of(value);
    String text =
        items.stream()
            .map(item -> namesFiles(key) ? file(key, item) : item.text(key.path()))
            .collect(Collectors.joining(ValueType.ITEM_SEPARATOR));
    BadInputException.at(value.location(), key.path(), () -> key.type().parser().apply(text));
    return new Settings.Given(text, value.location());
  }

  /** Link settings by their names, checked. */
  Map<String, String> linkSettings(List<YamlValue.Entry> entries) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (YamlValue.Entry entry : entries) {
      String text =
          entry.name().equals(LinkKeys.TRACE)
              ? file(entry.name(), entry.value())
              : entry.value().text(entry.name());
      LinkChange.of(Map.of(entry.name(), text), Path.of(""), entry.location());
      settings.put(entry.name(), text);
    }
    return Collections.unmodifiableMap(settings);
  }

  private String file(Key<?> key, YamlValue value) {
    if (!key.equals(TopologyKeys.FILE)) {
      return file(key.path(), value);
    }
    String name = value.text(key.path());
    try {
      return existing(key.path(), BundledFiles.TOPOLOGIES.resolve(name, folder), value);
    } catch (BadInputException e) {
      throw e.location().equals(value.location())
          ? e
          : new BadInputException(value.location(), name + ": " + e.problem());
    }
  }

  private String file(String what, YamlValue value) {
    return existing(
        what,
        BadInputException.at(value.location(), what, () -> folder.resolve(value.text(what))),
        value);
  }

  private static String existing(String what, Path file, YamlValue value) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          value.location(),
          what
              + ": there is no file "
              + file
              + "."
              + (value.location().line() > 0
                  ? " A relative path starts from the scenario's folder."
                  : " Check the path."));
    }
    return file.toString();
  }
}
