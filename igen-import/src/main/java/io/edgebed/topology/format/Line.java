package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.topology.Point;
import io.edgebed.units.BitRate;
import io.edgebed.units.Numbers;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The words of one line, with errors that point at it. */
record Line(Location location, List<String> words) {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  int size() {
    return words.size();
  }

  /** The word, or "" beyond the end. */
  String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }

  String text() {
    return String.join(" ", words);
  }

  /** Whether the line begins with these words, in any letter case. */
  boolean startsWith(String... first) {
    return IntStream.range(0, first.length).allMatch(i -> first[i].equalsIgnoreCase(word(i)));
  }

  boolean isNumber(int index) {
    return NUMBER.matcher(word(index)).matches();
  }

  boolean isInteger(int index) {
    return !word(index).isEmpty() && word(index).chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** This line, if it has a word for each of the space-separated columns. */
  Line shaped(String columns) {
    if (size() <= columns.chars().filter(c -> c == ' ').count()) {
      throw error("too few columns. Expected: " + columns + ".");
    }
    return this;
  }

  double number(int index, String what) {
    return Values.number(word(index), what, location);
  }

  /** A number that cannot be negative. */
  double amount(int index, String what) {
    return Values.amount(word(index), what, location);
  }

  int count(int index, String what) {
    int count = BadInputException.at(location, what, () -> Numbers.parseInt(word(index)));
    if (count < 0) {
      throw error(what + " cannot be negative.");
    }
    return count;
  }

  Point point(int x, int y) {
    return Values.point(word(x), word(y), location);
  }

  BitRate rate(int index, String unit) {
    return Values.rate(word(index), unit, location);
  }

  Duration delay(int index, String unit) {
    return Values.delay(word(index), unit, location);
  }

  BadInputException error(String problem) {
    return new BadInputException(location, problem);
  }
}
