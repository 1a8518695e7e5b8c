/**
 * A node's host on real sockets, by Netty's epoll transport. Buffers never leave this package: what
 * arrives is copied out and released at once.
 */
@NullMarked
package io.edgebed.node.sockets;

import org.jspecify.annotations.NullMarked;
