package io.edgebed.topology.generate;

/** The ways in which a backbone can be linked. Each gives a connected network. */
public enum Mesh {
  /** The Delaunay triangulation. */
  DELAUNAY,
  /** Two minimum spanning trees that share no link. */
  TWO_TREES,
  /** The minimum spanning tree. */
  MST,
  /** A tree between the minimum spanning tree and a star. */
  MENTOR,
  /** A ring through the medoids of clusters, and a MENTOR tree in each cluster. */
  MENTOUR,
  /** A short ring, by farthest insertion. */
  RING,
  /** A short ring, by nearest insertion. */
  RING_NEAREST,
  /** A ring in each cluster, with neighbouring rings joined by two links. */
  MULTI_TOURS,
  /** The k-connected graph with the fewest links, which ignores geography. */
  HARARY,
  /** Every pair. */
  CLIQUE,
  /** Random links, the shorter the likelier. */
  WAXMAN,
  /** A path from a random router, always on to the nearest one not yet visited. */
  NODE_LINKING
}
