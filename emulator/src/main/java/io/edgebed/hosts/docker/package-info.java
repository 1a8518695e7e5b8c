/** Hosts that are Docker containers: Edgebed's own nodes, and users' images. */
@NullMarked
package io.edgebed.hosts.docker;

import org.jspecify.annotations.NullMarked;
