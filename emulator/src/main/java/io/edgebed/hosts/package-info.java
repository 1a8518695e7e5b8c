/** What the nodes of an emulated run live in, and the worker processes that run them. */
@NullMarked
package io.edgebed.hosts;

import org.jspecify.annotations.NullMarked;
