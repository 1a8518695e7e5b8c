package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Heading;
import io.edgebed.input.Location;
import io.edgebed.topology.Coordinates;
import io.edgebed.topology.Point;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import io.edgebed.units.BitRate;
import io.edgebed.units.Durations;
import io.edgebed.units.Fractions;
import io.edgebed.units.Numbers;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** Reads single values for the formats, and refuses those that no network can have. */
final class Values {
  private static final double LARGEST = 1e18;
  private static final Duration LONGEST_DELAY = Duration.ofDays(1);

  private Values() {}

  static double number(String text, String what, Location location) {
    double value = BadInputException.at(location, what, () -> Numbers.parse(text));
    if (Math.abs(value) > LARGEST) {
      throw new BadInputException(location, what + ": '" + text + "' is too large. Check it.");
    }
    return value + 0.0;
  }

  static double amount(String text, String what, Location location) {
    double value = number(text, what, location);
    if (value < 0) {
      throw new BadInputException(
          location, what + ": '" + text + "' is negative. Write zero or more.");
    }
    return value;
  }

  static Point point(String x, String y, Location location) {
    return new Point(number(x, "position", location), number(y, "position", location));
  }

  /** A rate; the unit serves if the text has none of its own. */
  static BitRate rate(String text, String unit, Location location) {
    return BadInputException.at(location, "bandwidth", () -> BitRate.parse(withUnit(text, unit)));
  }

  /** A delay; the unit serves if the text has none of its own. */
  static Duration delay(String text, String unit, Location location) {
    Duration delay =
        BadInputException.at(location, "delay", () -> Durations.parse(withUnit(text, unit)));
    if (delay.compareTo(LONGEST_DELAY) > 0) {
      throw new BadInputException(location, "delay: '" + text + "' is over a day. Check its unit.");
    }
    return delay;
  }

  static double loss(String text, String unit, Location location) {
    return BadInputException.at(location, "loss", () -> Fractions.parse(withUnit(text, unit)));
  }

  private static String withUnit(String text, String unit) {
    return !unit.isEmpty() && Heading.isBareNumber(text) ? text + " " + unit : text;
  }

  /**
   * What positions mean in a format that calls them degrees but is also used for drawings: they are
   * degrees if all are in range and they are neither all whole numbers nor all next to zero.
   */
  static Coordinates likelyKind(List<Topology.Node> nodes) {
    List<Point> points =
        nodes.stream().map(Topology.Node::position).filter(Objects::nonNull).toList();
    boolean degrees =
        points.stream().allMatch(Coordinates.GEOGRAPHIC::admits)
            && points.stream().anyMatch(p -> p.x() % 1 != 0 || p.y() % 1 != 0)
            && points.stream().anyMatch(p -> Math.abs(p.x()) > 1 || Math.abs(p.y()) > 1);
    return degrees ? Coordinates.GEOGRAPHIC : Coordinates.PLANE;
  }

  /** Settles on the likely kind of position, and says so unless the user has chosen. */
  static void guessCoordinates(Source source, TopologyBuilder builder) {
    Coordinates kind = likelyKind(builder.nodes());
    builder.coordinates(kind);
    if (source.options().coordinates() == null
        && builder.nodes().stream().anyMatch(node -> node.position() != null)) {
      builder.warn(
          source.whole(),
          "the file does not say what its positions mean; they are taken as "
              + (kind == Coordinates.GEOGRAPHIC ? "degrees" : "places in a drawing")
              + ". Change that with --coordinates");
    }
  }
}
