package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Heading;
import io.edgebed.input.Location;
import io.edgebed.topology.Coordinates;
import io.edgebed.topology.Point;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the keys and values that GML, GraphML, DOT, JSON and CSV attach to a router. */
final class RouterFields {
  private static final Pattern PAIR =
      Pattern.compile("[(\\[]?\\s*+([^\\s,]++)[\\s,]++([^\\s,!)\\]]++).*+");

  private final TopologyBuilder builder;
  private final boolean strict;
  private final boolean degrees;
  private final Map<String, Map<String, Boolean>> matches = new HashMap<>();

  /** Looks over every router's keys, to see whether the file has longitudes and latitudes. */
  RouterFields(TopologyBuilder builder, Stream<Map<String, String>> routers, boolean strict) {
    this.builder = builder;
    this.strict = strict;
    degrees =
        routers.anyMatch(
            fields -> find(fields, Keys.LONGITUDE) != null || find(fields, Keys.LATITUDE) != null);
  }

  boolean hasDegrees() {
    return degrees;
  }

  Topology.Node node(String name, Map<String, String> given, Location location) {
    Map<String, String> fields = new LinkedHashMap<>(given);
    String label = take(fields, "label");
    label = label.isEmpty() ? take(fields, "name") : label;
    label = Objects.requireNonNullElse(fields.remove(Keys.ROUTER_LABEL), label);
    Point position = position(fields, location);
    Map<String, String> attributes = new HashMap<>();
    fields.forEach((key, value) -> attributes.put(Keys.unescaped(key), value));
    return new Topology.Node(name, label, position, attributes, location);
  }

  private @Nullable Point position(Map<String, String> fields, Location location) {
    String x = take(fields, degrees ? Keys.LONGITUDE : Keys.X);
    String y = take(fields, degrees ? Keys.LATITUDE : Keys.Y);
    if (x.isEmpty() && y.isEmpty()) {
      Matcher pair = PAIR.matcher(degrees ? "" : take(fields, Keys.POSITION));
      if (!pair.matches()) {
        return null;
      }
      x = pair.group(1);
      y = pair.group(2);
    }
    try {
      Point point = Values.point(x, y, location);
      if (strict && degrees && !Coordinates.GEOGRAPHIC.admits(point)) {
        throw new BadInputException(
            location,
            "longitude " + x + ", latitude " + y + " is not on Earth. Are the two swapped?");
      }
      return point;
    } catch (BadInputException e) {
      if (strict) {
        throw e;
      }
      builder.warn(location, "a position that is not two numbers is treated as missing");
      return null;
    }
  }

  private String take(Map<String, String> fields, String names) {
    String key = find(fields, names);
    return key == null ? "" : Objects.requireNonNull(fields.remove(key)).strip();
  }

  private @Nullable String find(Map<String, String> fields, String names) {
    Map<String, Boolean> known = matches.computeIfAbsent(names, any -> new HashMap<>());
    for (String key : fields.keySet()) {
      if (known.computeIfAbsent(key, text -> Heading.of(text).is(names))) {
        return key;
      }
    }
    return null;
  }
}
