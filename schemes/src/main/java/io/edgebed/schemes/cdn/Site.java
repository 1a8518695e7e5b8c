package io.edgebed.schemes.cdn;

/**
 * One host of the CDN.
 *
 * @param id its index in {@link Cdn#sites}
 * @param area its service area, from 0, or {@link #NO_AREA}
 * @param address its IPv4 address
 * @param router the name of the router that it is attached to
 * @param place that router's row in {@link Distances}
 */
public record Site(
    int id, String name, Role role, int area, int address, String router, int place) {
  /** The area of the origin and the directory. */
  public static final int NO_AREA = -1;
}
