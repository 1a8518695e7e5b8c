package io.edgebed.node;

import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.routing.RoutingPolicy;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * How a viewer finds its server. A {@link RoutingPolicy} is enough for routing by one DNS query;
 * this is for schemes that exchange other messages.
 */
public interface RequestRouting extends NodeProgram {
  /** Sets up this axis's part on a node, whatever its role, and gives that node's way to ask. */
  Locator install(Node node);

  /** Whether each area needs a {@link Role#DISPATCHER} host. */
  default boolean usesDispatchers() {
    return false;
  }

  /** Finds where to ask for a title. */
  interface Locator {
    /** Calls one of the two, later. The address may belong to a host that redirects. */
    void locate(Title title, IntConsumer found, Consumer<String> failed);
  }
}
