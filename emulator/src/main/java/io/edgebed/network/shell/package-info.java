/** Runs unmodified programs on a live network's hosts, for {@code edgebed net}. */
@NullMarked
package io.edgebed.network.shell;

import org.jspecify.annotations.NullMarked;
