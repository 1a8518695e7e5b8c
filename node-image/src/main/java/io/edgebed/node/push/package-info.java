/** Pushing replicas down the distribution tree. */
@NullMarked
package io.edgebed.node.push;

import org.jspecify.annotations.NullMarked;
