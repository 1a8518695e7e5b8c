package io.edgebed.network;

import io.edgebed.units.Durations;
import io.edgebed.units.Fractions;
import java.time.Duration;
import java.util.Locale;

/** How a queue signals congestion. A full queue drops arrivals under every discipline. */
public sealed interface Aqm {
  /** No early signal. */
  record DropTail() implements Aqm {
    @Override
    public String toString() {
      return "droptail";
    }
  }

  /**
   * Random Early Detection.
   *
   * @param min the share of the queue at whose average filling signals begin
   * @param max the share at which they reach {@code probability}
   */
  record Red(double min, double max, double probability) implements Aqm {
    public Red {
      if (min >= max) {
        throw new IllegalArgumentException("RED's lower threshold must be below its upper one.");
      }
    }

    @Override
    public String toString() {
      return String.join(
          ":", "red", Fractions.format(min), Fractions.format(max), Fractions.format(probability));
    }
  }

  /** Controlled Delay. */
  record CoDel(Duration target, Duration interval) implements Aqm {
    public CoDel {
      if (target.compareTo(interval) >= 0) {
        throw new IllegalArgumentException("CoDel's target must be shorter than its interval.");
      }
    }

    @Override
    public String toString() {
      return String.join(":", "codel", Durations.format(target), Durations.format(interval));
    }
  }

  /** Reads droptail, red, red:MIN:MAX:PROBABILITY, codel or codel:TARGET:INTERVAL. */
  static Aqm parse(String text) {
    String[] parts = text.split(":", -1);
    String name = parts[0].toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
    return switch (name + "/" + (parts.length - 1)) {
      case "droptail/0", "taildrop/0", "fifo/0", "none/0" -> new DropTail();
      case "red/0" -> new Red(0.15, 0.45, 0.1);
      case "red/3" ->
          new Red(Fractions.parse(parts[1]), Fractions.parse(parts[2]), Fractions.parse(parts[3]));
      case "codel/0" -> new CoDel(Duration.ofMillis(5), Duration.ofMillis(100));
      case "codel/2" -> new CoDel(Durations.parse(parts[1]), Durations.parse(parts[2]));
      default ->
          throw new IllegalArgumentException(
              "'"
                  + text.strip()
                  + "' is not a queue discipline. Write droptail, red, codel,"
                  + " red:MIN:MAX:PROBABILITY or codel:TARGET:INTERVAL.");
    };
  }
}
