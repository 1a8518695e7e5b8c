/** The directory: DNS, and what it learns about the servers. */
@NullMarked
package io.edgebed.node.directory;

import org.jspecify.annotations.NullMarked;
