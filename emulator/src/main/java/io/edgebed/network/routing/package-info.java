/** Shortest paths and multicast source trees over a network's link directions. */
@NullMarked
package io.edgebed.network.routing;

import org.jspecify.annotations.NullMarked;
