package io.edgebed.scenario;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Suggestions;
import io.edgebed.schemes.Presets;
import io.edgebed.schemes.Scheme;
import io.edgebed.schemes.settings.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Pattern;

/** Reads a scenario's list of schemes. */
final class SchemeParser {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._+%()-]{0,59}");

  private final SortedMap<String, Scheme> presets = Presets.known();
  private final Values values;

  SchemeParser(Values values) {
    this.values = values;
  }

  List<Scenario.Entrant> parse(YamlValue list) {
    List<Scenario.Entrant> entrants = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (YamlValue item : list.items("schemes")) {
      Scenario.Entrant entrant =
          item instanceof YamlValue.Scalar
              ? new Scenario.Entrant(preset(item), Settings.DEFAULTS)
              : mixed(item);
      if (!names.add(entrant.scheme().name().toLowerCase(Locale.ROOT))) {
        throw new BadInputException(
            item.location(),
            "schemes: '"
                + entrant.scheme().name()
                + "' is listed twice. Give a variant its own name, as in {name: mine, like: balanced}.");
      }
      entrants.add(entrant);
    }
    if (entrants.isEmpty()) {
      throw new BadInputException(
          list.location(),
          "name the schemes to compare, as in 'schemes: [origin-only, balanced]'.");
    }
    return List.copyOf(entrants);
  }

  private Scenario.Entrant mixed(YamlValue item) {
    Map<String, YamlValue> parts = new HashMap<>();
    List<String> known = new ArrayList<>(List.of("name", "like", "set"));
    Arrays.stream(Axis.values()).map(Axis::label).forEach(known::add);
    for (YamlValue.Entry entry : item.entries("a scheme")) {
      if (!known.contains(entry.name())) {
        throw new BadInputException(
            entry.location(),
            "a scheme has no key '"
                + entry.name()
                + "'. "
                + Suggestions.hint(entry.name(), known)
                + " Its own settings go under 'set'.");
      }
      parts.put(entry.name(), entry.value());
    }
    YamlValue name = parts.get("name");
    if (name == null || !NAME.matcher(name.text("name")).matches()) {
      throw new BadInputException(
          item.location(),
          "a scheme needs a 'name' of up to 60 letters, digits, spaces and any of . _ + % ( ) -");
    }
    Scheme scheme = base(name, parts).named(name.text("name"));
    for (Axis axis : Axis.values()) {
      YamlValue choice = parts.get(axis.label());
      if (choice != null) {
        scheme =
            axis.set(
                scheme,
                BadInputException.at(
                    choice.location(), axis.label(), () -> choiceName(axis, choice)));
      }
    }
    YamlValue own = parts.get("set");
    return new Scenario.Entrant(scheme, own == null ? Settings.DEFAULTS : ownSettings(own));
  }

  private static String choiceName(Axis axis, YamlValue choice) {
    try {
      return axis.registry().get(choice.text(axis.label())).name();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          e.getMessage() + " If it is a plugin's, give the jar after --plugin.", e);
    }
  }

  /** The preset that the axes are laid over: the one it is like, or named after, or plain. */
  private Scheme base(YamlValue name, Map<String, YamlValue> parts) {
    YamlValue like = parts.get("like");
    if (like != null) {
      return preset(like);
    }
    boolean isPreset = presets.containsKey(name.text("name").toLowerCase(Locale.ROOT));
    return !isPreset && parts.containsKey(Axis.PLACEMENT.label())
        ? Scheme.ofPlacement("origin-only")
        : preset(name);
  }

  private Scheme preset(YamlValue value) {
    String name = value.text("schemes");
    Scheme scheme = presets.get(name.toLowerCase(Locale.ROOT).replace('_', '-'));
    if (scheme == null) {
      throw new BadInputException(
          value.location(),
          "there is no scheme '"
              + name
              + "'. "
              + Suggestions.hint(name, presets.keySet())
              + " A scheme of your own needs 'like' or 'placement', or its jar after --plugin.");
    }
    return scheme;
  }

  private Settings ownSettings(YamlValue own) {
    Settings settings = values.settings(own.entries("set"));
    settings
        .given()
        .forEach(
            (path, value) -> {
              if (KeyCatalogue.isShared(KeyCatalogue.require(path, value.location()))) {
                throw new BadInputException(
                    value.location(),
                    path
                        + " is shared by all schemes, so that they meet the same conditions. Set it at the top, or sweep it.");
              }
            });
    return settings;
  }
}
