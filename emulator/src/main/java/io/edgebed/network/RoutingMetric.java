package io.edgebed.network;

/** What a shortest path has least of. */
public enum RoutingMetric {
  WEIGHT,
  DELAY,
  HOPS
}
