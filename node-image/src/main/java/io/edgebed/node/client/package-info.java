/** The viewer's side: a player with a buffer, and unicast delivery. */
@NullMarked
package io.edgebed.node.client;

import org.jspecify.annotations.NullMarked;
