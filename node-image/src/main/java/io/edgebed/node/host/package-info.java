/**
 * All that a node may do: tell the time, set timers, and use HTTP and UDP. Nodes are written
 * against these interfaces alone, so the same classes run on real sockets and in the simulator.
 */
@NullMarked
package io.edgebed.node.host;

import org.jspecify.annotations.NullMarked;
