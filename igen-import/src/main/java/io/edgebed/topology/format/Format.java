package io.edgebed.topology.format;

import io.edgebed.topology.TopologyBuilder;

/** One kind of topology file that can be read. */
interface Format {
  /** The name that {@code --format} takes. */
  String id();

  /** Whether the content is of this kind. Formats are asked in order, the more specific first. */
  boolean recognises(Source source);

  /** Adds what the file states, and nothing more, to the builder. */
  void read(Source source, TopologyBuilder builder);
}
