/**
 * A node, and the three axes of a scheme that need the network: distribution, routing, delivery.
 */
@NullMarked
package io.edgebed.node;

import org.jspecify.annotations.NullMarked;
