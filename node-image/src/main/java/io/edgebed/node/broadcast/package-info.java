/**
 * The system of Liu, Yang, Yu and Tseng (2004): a directory in two levels of DNS, proxies that
 * broadcast hot titles by IP multicast, and viewers who patch from their peers.
 */
@NullMarked
package io.edgebed.node.broadcast;

import org.jspecify.annotations.NullMarked;
