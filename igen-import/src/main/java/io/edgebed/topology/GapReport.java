package io.edgebed.topology;

import io.edgebed.input.Location;
import java.util.List;

/**
 * What had to be guessed to make a topology ready to emulate.
 *
 * @param summary a line for each kind of value: how many were read, how many guessed, by which rule
 * @param warnings doubts about the values that were read, and parts that were left out
 * @param guesses every single guess
 */
public record GapReport(List<String> summary, List<String> warnings, List<Guess> guesses) {
  /** The report of a network that had no gaps. */
  public static final GapReport NONE = new GapReport(List.of(), List.of(), List.of());

  public GapReport {
    summary = List.copyOf(summary);
    warnings = List.copyOf(warnings);
    guesses = List.copyOf(guesses);
  }

  /**
   * One value that the file did not state.
   *
   * @param subject such as "link ams - lon" or "router ams"
   * @param property position, bandwidth, delay or weight
   * @param value what was chosen, with its unit
   * @param rule how it was chosen
   */
  public record Guess(
      Location location, String subject, String property, String value, String rule) {
    @Override
    public String toString() {
      return location + ": " + subject + ": " + property + " " + value + " (" + rule + ")";
    }
  }
}
