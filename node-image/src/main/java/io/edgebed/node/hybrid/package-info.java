/**
 * The hybrid CDN-P2P system on the network: live streams down the tree in two qualities, replica
 * placement by messages, and viewers who feed each other.
 */
@NullMarked
package io.edgebed.node.hybrid;

import org.jspecify.annotations.NullMarked;
