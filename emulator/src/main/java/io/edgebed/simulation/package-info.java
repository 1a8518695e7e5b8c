/**
 * Runs the nodes in virtual time on a flow-level model of the network. It needs no privilege and no
 * particular operating system, and one seed always gives the same results.
 */
@NullMarked
package io.edgebed.simulation;

import org.jspecify.annotations.NullMarked;
