/** Topology files: each format is a small class, and {@code TopologyFiles} is the way in. */
@NullMarked
package io.edgebed.topology.format;

import org.jspecify.annotations.NullMarked;
