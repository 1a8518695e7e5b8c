package io.edgebed.scenario;

import io.edgebed.input.BadInputException;
import io.edgebed.network.LinkSelector;
import io.edgebed.schemes.settings.ValueType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads a scenario's link settings and timed events. */
final class EventParser {
  private static final List<String> ACTIONS =
      Arrays.stream(Scenario.Action.values()).map(Scenario.Action::label).toList();

  private final Values values;

  EventParser(Values values) {
    this.values = values;
  }

  Scenario.LinkOverride link(YamlValue item) {
    List<YamlValue.Entry> entries = new ArrayList<>(item.entries("links"));
    YamlValue.Entry link =
        take(entries, List.of("link"))
            .orElseThrow(
                () ->
                    new BadInputException(
                        item.location(),
                        "links: say which, as in {link: \"ams,lon\", rate: 10Mbit/s}."));
    return new Scenario.LinkOverride(
        selector(link), someLinkSettings(entries, link), item.location());
  }

  Scenario.Event event(YamlValue item) {
    List<YamlValue.Entry> entries = new ArrayList<>(item.entries("events"));
    YamlValue.Entry time =
        take(entries, List.of("at"))
            .orElseThrow(
                () ->
                    new BadInputException(
                        item.location(), "events: say when, as in {at: 3s, kill: edge-1}."));
    Duration at =
        BadInputException.at(
            time.location(),
            "at",
            () -> ValueType.duration().parser().apply(time.value().text("at")));
    YamlValue.Entry what =
        take(entries, ACTIONS)
            .orElseThrow(
                () ->
                    new BadInputException(
                        item.location(),
                        "events: say what happens, with one of "
                            + String.join(", ", ACTIONS)
                            + "."));
    Scenario.Action action = Scenario.Action.valueOf(what.name().toUpperCase(Locale.ROOT));
    if (action == Scenario.Action.CHANGE) {
      return new Scenario.Event(
          at, action, selector(what), someLinkSettings(entries, what), item.location());
    }
    if (!entries.isEmpty()) {
      throw new BadInputException(
          entries.get(0).location(),
          "events: '"
              + entries.get(0).name()
              + "' does not go with '"
              + what.name()
              + "'. An event does one thing; write another for the rest.");
    }
    boolean onHost = action == Scenario.Action.KILL || action == Scenario.Action.RESTART;
    return new Scenario.Event(
        at,
        action,
        onHost ? what.value().text(what.name()) : selector(what),
        Map.of(),
        item.location());
  }

  private Map<String, String> someLinkSettings(
      List<YamlValue.Entry> entries, YamlValue.Entry link) {
    if (entries.isEmpty()) {
      throw new BadInputException(
          link.location(),
          link.name() + ": nothing is set. Add a link setting, such as 'rate: 10Mbit/s'.");
    }
    return values.linkSettings(entries);
  }

  private static String selector(YamlValue.Entry entry) {
    String text =
        entry.value().items(entry.name()).stream()
            .map(end -> end.text(entry.name()))
            .collect(Collectors.joining(","));
    BadInputException.at(entry.location(), entry.name(), () -> LinkSelector.parse(text));
    return text;
  }

  private static Optional<YamlValue.Entry> take(List<YamlValue.Entry> entries, List<String> names) {
    Optional<YamlValue.Entry> found =
        entries.stream().filter(entry -> names.contains(entry.name())).findFirst();
    found.ifPresent(entries::remove);
    return found;
  }
}
