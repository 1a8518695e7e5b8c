/** The real side of an emulation: the sandbox that it runs in, and its hosts' namespaces. */
@NullMarked
package io.edgebed.network.kernel;

import org.jspecify.annotations.NullMarked;
