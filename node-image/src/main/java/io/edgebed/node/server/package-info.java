/** The origin and the edges: what they store, and how they serve it. */
@NullMarked
package io.edgebed.node.server;

import org.jspecify.annotations.NullMarked;
