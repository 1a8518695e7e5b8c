package io.edgebed.topology.generate;

import io.edgebed.input.Suggestions;
import io.edgebed.topology.Point;
import io.edgebed.units.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A part of the globe in which routers are placed, uniformly in longitude and latitude. */
public final class Region {
  private static final double GRAIN = 1e4;

  /** Rough outlines of the main land masses, as longitude and latitude in whole degrees. */
  private static final Map<String, String> CONTINENTS =
      new TreeMap<>(
          Map.of(
              "africa",
              "-6 35,10 37,11 33,20 31,32 31,43 12,51 11,39 -5,40 -15,33 -27,27 -34,19 -34,12 -18,"
                  + "13 -9,9 4,-8 5,-17 14,-15 25",
              "asia",
              "27 38,41 42,60 55,90 58,135 55,135 43,121 39,122 30,116 23,106 20,109 12,100 13,"
                  + "92 22,80 15,78 8,72 21,57 26,48 30,59 22,44 13,34 30,36 37",
              "australia",
              "114 -22,122 -18,131 -12,140 -18,142 -11,146 -19,153 -26,150 -37,141 -38,132 -32,116 -35",
              "europe",
              "-9 37,-9 43,-1 44,-2 48,-5 51,-5 58,1 52,8 54,6 61,12 64,30 63,40 56,38 47,30 46,"
                  + "28 41,22 38,19 42,13 46,17 40,9 44,3 43,-2 37",
              "north-america",
              "-124 40,-124 49,-120 55,-95 54,-70 50,-62 46,-74 40,-76 35,-81 31,-80 26,-84 30,"
                  + "-97 28,-96 17,-105 20,-112 30,-118 33",
              "south-america",
              "-77 8,-72 11,-61 9,-51 3,-35 -6,-41 -22,-48 -26,-57 -37,-65 -42,-69 -52,-74 -50,"
                  + "-70 -19,-76 -14,-81 -5"));

  private static final String WORLD = "world";

  private final Geometry area;

  private Region(Geometry area) {
    this.area = area;
  }

  /** The names that {@link #parse} knows. */
  public static List<String> names() {
    return Stream.concat(CONTINENTS.keySet().stream(), Stream.of(WORLD)).toList();
  }

  /**
   * Reads a name, or a box in degrees written as WEST,SOUTH,EAST,NORTH.
   *
   * @throws IllegalArgumentException if it is neither
   */
  public static Region parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
    if (names().contains(name)) {
      return new Region(
          new GeometryFactory()
              .buildGeometry(
                  CONTINENTS.entrySet().stream()
                      .filter(continent -> name.equals(WORLD) || continent.getKey().equals(name))
                      .map(continent -> polygon(continent.getValue()))
                      .toList()));
    }
    String[] sides = text.split(",", -1);
    if (sides.length != 4) {
      throw new IllegalArgumentException(
          "'%s' is not a region. %s A box is written WEST,SOUTH,EAST,NORTH."
              .formatted(text, Suggestions.hint(name, names())));
    }
    double[] box = Arrays.stream(sides).mapToDouble(Numbers::parse).toArray();
    if (!(-180 <= box[0] && box[0] < box[2] && box[2] <= 180)
        || !(-90 <= box[1] && box[1] < box[3] && box[3] <= 90)) {
      throw new IllegalArgumentException(
          "a box needs -180 <= WEST < EAST <= 180 and -90 <= SOUTH < NORTH <= 90.");
    }
    return new Region(
        new GeometryFactory().toGeometry(new Envelope(box[0], box[2], box[1], box[3])));
  }

  private static Geometry polygon(String outline) {
    CoordinateList ring = new CoordinateList();
    for (String corner : outline.split(",", -1)) {
      String[] degrees = corner.split(" ", -1);
      ring.add(new Coordinate(Integer.parseInt(degrees[0]), Integer.parseInt(degrees[1])), true);
    }
    ring.closeRing();
    return new GeometryFactory().createPolygon(ring.toCoordinateArray());
  }

  /** Draws from the bounding box, and rejects what falls outside. */
  List<Point> scatter(int count, SplittableRandom random) {
    Envelope box = area.getEnvelopeInternal();
    var locator = new IndexedPointInAreaLocator(area);
    List<Point> points = new ArrayList<>();
    while (points.size() < count) {
      double x = box.getMinX() + random.nextDouble() * box.getWidth();
      double y = box.getMinY() + random.nextDouble() * box.getHeight();
      if (locator.locate(new Coordinate(x, y)) != org.locationtech.jts.geom.Location.EXTERIOR) {
        points.add(
            new Point(Math.rint(x * GRAIN) / GRAIN + 0.0, Math.rint(y * GRAIN) / GRAIN + 0.0));
      }
    }
    return points;
  }
}
