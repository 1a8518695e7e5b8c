/**
 * The running network. {@link io.edgebed.network.live.LiveNetwork} is the way in.
 *
 * <p>A packet goes: {@code PacketLoop} reads it from a host's device; {@code PacketNetwork} finds
 * its flow and path; each {@code Link} queues and sends it, and that link's {@code Channel} delays
 * or loses it; {@code PacketLoop} writes it to the other host. Everything but the loop works in
 * model time, given as an argument, and so runs without a kernel.
 *
 * <p>Whoever is handed a {@code Packet} owns it, and must pass it on or end it at the {@code
 * Ledger}. Memory is allocated for a new flow, a changed route and a growing pool, never for a
 * packet.
 */
@NullMarked
package io.edgebed.network.live;

import org.jspecify.annotations.NullMarked;
