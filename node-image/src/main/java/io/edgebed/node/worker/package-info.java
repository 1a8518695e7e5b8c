/** The process that runs real nodes, and the messages by which the orchestrator steers it. */
@NullMarked
package io.edgebed.node.worker;

import org.jspecify.annotations.NullMarked;
