package io.edgebed.topology;

import io.edgebed.input.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps the account of values read and guessed, from which the {@link GapReport} is made. */
final class Guesses {
  static final String POSITION = "position";
  static final String BANDWIDTH = "bandwidth";
  static final String DELAY = "delay";
  static final String WEIGHT = "weight";
  static final String LINK = "link";

  private final Map<String, Integer> read = new HashMap<>();
  private final List<GapReport.Guess> guesses = new ArrayList<>();
  private final List<String> warnings;

  Guesses(List<String> earlierWarnings) {
    warnings = new ArrayList<>(earlierWarnings);
  }

  void read(String property) {
    read.merge(property, 1, Integer::sum);
  }

  void guessed(Location location, String subject, String property, String value, String rule) {
    guesses.add(new GapReport.Guess(location, subject, property, value, rule));
  }

  void warn(Location location, String text) {
    warnings.add(location + ": " + text);
  }

  GapReport report() {
    return new GapReport(
        Stream.of(POSITION, BANDWIDTH, DELAY, WEIGHT).map(this::summary).toList(),
        warnings,
        guesses);
  }

  private String summary(String property) {
    Map<String, Integer> byRule = new LinkedHashMap<>();
    guesses.stream()
        .filter(guess -> guess.property().equals(property))
        .forEach(guess -> byRule.merge(guess.rule(), 1, Integer::sum));
    int guessed = byRule.values().stream().mapToInt(Integer::intValue).sum();
    String rules =
        byRule.entrySet().stream()
            .map(rule -> (byRule.size() > 1 ? rule.getValue() + " " : "") + rule.getKey())
            .collect(Collectors.joining(", ", " (", ")"));
    return property
        + ": "
        + read.getOrDefault(property, 0)
        + " read, "
        + guessed
        + " guessed"
        + (guessed > 0 ? rules : "");
  }
}
