package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.topology.Point;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import io.edgebed.units.BitRate;
import io.edgebed.units.Numbers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

  boolean isPairOfIntegers() {
    return size() == 2 && isInteger(0) && isInteger(1);
  }

  /** A router that this line declares. */
  Topology.Node router(
      String name, String label, @Nullable Point position, Map<String, String> attributes) {
    return new Topology.Node(name, label, position, attributes, location);
  }

  /** The index of the router that a word names, which must have been declared. */
  int declared(int index, TopologyBuilder builder) {
    return builder.declared(word(index), location);
  }

  /** The same in a format that declares routers by naming them. */
  int mention(int index, TopologyBuilder builder) {
    return builder.mention(word(index), location);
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
