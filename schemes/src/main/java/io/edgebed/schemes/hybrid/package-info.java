/**
 * Hybrid replica placement (Garmehi, Analoui, Pathan and Buyya, 2014): the economic model, the
 * exact algorithm and its baselines. Every edge holds a stream's base quality, which it serves
 * client-server (CS); a replica is a copy of the high quality, which viewers share peer to peer
 * (P2P).
 */
@NullMarked
package io.edgebed.schemes.hybrid;

import org.jspecify.annotations.NullMarked;
