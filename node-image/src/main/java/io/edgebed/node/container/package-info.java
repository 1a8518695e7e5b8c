/** The program of a node's container, and what it says to the orchestrator. */
@NullMarked
package io.edgebed.node.container;

import org.jspecify.annotations.NullMarked;
