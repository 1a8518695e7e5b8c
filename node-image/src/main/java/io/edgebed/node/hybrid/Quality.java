package io.edgebed.node.hybrid;

/** The two encodings of a live stream. */
enum Quality {
  BASE,
  HIGH
}
