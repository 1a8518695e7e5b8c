package io.edgebed.node;

import io.edgebed.schemes.Registry;

/** How replicas reach their servers, and how they move during a run. */
public interface Distribution extends NodeProgram {
  Registry<Distribution> KNOWN = Registry.load("distribution", Distribution.class);

  /** Sets up this axis's part on a node. It is called for every node, whatever its role. */
  void install(Node node);

  /** Whether it sends whole titles down the tree before play, as the distribution "push" does. */
  default boolean pushesPlacement() {
    return false;
  }
}
