package io.edgebed.schemes;

/**
 * A named choice on each axis.
 *
 * @param placement which server holds what at the start
 * @param distribution how replicas reach their servers, and whether they move during a run
 * @param routing who serves a viewer
 * @param delivery how the bytes reach the viewer
 * @param cache what an edge keeps of the titles that were not placed on it
 */
public record Scheme(
    String name,
    String placement,
    String distribution,
    String routing,
    String delivery,
    String cache) {

  /** A placement that is pushed down the tree and served by unicast from the nearest holder. */
  public static Scheme ofPlacement(String placement) {
    return new Scheme(placement, placement, "push", "nearest-holder", "unicast", "none");
  }

  public Scheme named(String other) {
    return new Scheme(other, placement, distribution, routing, delivery, cache);
  }

  public Scheme withPlacement(String other) {
    return new Scheme(name, other, distribution, routing, delivery, cache);
  }

  public Scheme withDistribution(String other) {
    return new Scheme(name, placement, other, routing, delivery, cache);
  }

  public Scheme withRouting(String other) {
    return new Scheme(name, placement, distribution, other, delivery, cache);
  }

  public Scheme withDelivery(String other) {
    return new Scheme(name, placement, distribution, routing, other, cache);
  }

  public Scheme withCache(String other) {
    return new Scheme(name, placement, distribution, routing, delivery, other);
  }
}
