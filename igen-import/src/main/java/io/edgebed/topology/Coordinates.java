package io.edgebed.topology;

/** What the positions of a topology mean. */
public enum Coordinates {
  /** Longitude and latitude in degrees. */
  GEOGRAPHIC,
  /** Places on a plane, with no stated unit. */
  PLANE;

  /** The radius that IGen uses, so that generated weights equal its own. */
  private static final double EARTH_RADIUS_KM = 6367;

  /** Kilometres along the great circle, or the plane's own units along the straight line. */
  public double distance(Point a, Point b) {
    if (this == PLANE) {
      double dx = a.x() - b.x();
      double dy = a.y() - b.y();
      return Math.sqrt(dx * dx + dy * dy);
    }
    // StrictMath gives the same bits on every machine, and so the same file for the same seed.
    double north = StrictMath.sin(Math.toRadians(b.y() - a.y()) / 2);
    double east = StrictMath.sin(Math.toRadians(b.x() - a.x()) / 2);
    double narrowing =
        StrictMath.cos(Math.toRadians(a.y())) * StrictMath.cos(Math.toRadians(b.y()));
    double haversine = north * north + narrowing * east * east;
    return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.sqrt(Math.max(0, Math.min(1, haversine))));
  }

  /** Whether the point can be of this kind. */
  public boolean admits(Point point) {
    return this == PLANE || (Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 90);
  }
}
