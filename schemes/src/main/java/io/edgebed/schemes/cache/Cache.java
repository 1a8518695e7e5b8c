package io.edgebed.schemes.cache;

/** One edge's cache. It never holds more than its capacity. */
public interface Cache {
  /** Whether the piece is held. This counts as a use of it. */
  boolean hit(Piece piece);

  /** Offers a piece that was just fetched. The cache may evict others for it, or decline it. */
  void offer(Piece piece);
}
