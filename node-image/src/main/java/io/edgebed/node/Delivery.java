package io.edgebed.node;

import io.edgebed.node.client.Viewer;
import io.edgebed.schemes.Registry;

/** How a title's bytes reach a viewer. */
public interface Delivery extends NodeProgram {
  Registry<Delivery> KNOWN = Registry.load("delivery", Delivery.class);

  /** Sets up this axis's part on a node, whatever its role, and gives what feeds its viewers. */
  Agent install(Node node, RequestRouting.Locator locator);

  /** Feeds the viewers of one client host. */
  interface Agent {
    /** Starts to bring a new viewer its bytes, and goes on until the viewer has ended. */
    void deliver(Viewer viewer);
  }
}
