/**
 * What a network is made of: links, hosts, events and routing policy. These are plain values that
 * need no kernel, so the simulator and the real-time loop work from the same description.
 */
@NullMarked
package io.edgebed.network;

import org.jspecify.annotations.NullMarked;
