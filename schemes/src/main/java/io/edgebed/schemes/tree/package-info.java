/** Multicast distribution trees from the origin over the edges. */
@NullMarked
package io.edgebed.schemes.tree;

import org.jspecify.annotations.NullMarked;
