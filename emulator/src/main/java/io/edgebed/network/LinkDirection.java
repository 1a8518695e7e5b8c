package io.edgebed.network;

/**
 * One direction of a backbone or access link.
 *
 * @param id its index in {@link NetworkSpec#links()}
 * @param fromNode a router's index, or the number of routers plus a host's index
 * @param parallel 0 for the first link between these two nodes, 1 for the second, and so on
 * @param backbone whether both ends are routers
 * @param model how it behaves before any event
 */
public record LinkDirection(
    int id,
    int fromNode,
    int toNode,
    String from,
    String to,
    int parallel,
    boolean backbone,
    LinkModel model) {
  /** The id of the same link's other direction. */
  public int reverse() {
    return id ^ 1;
  }

  /** The text by which {@link LinkSelector#parse} names this direction. */
  @Override
  public String toString() {
    return from + ">" + to + (parallel == 0 ? "" : "#" + parallel);
  }
}
