/**
 * Generates networks by the design heuristics of IGen (Quoitin, Van den Schrieck, François and
 * Bonaventure, ITC 21, 2009). Start at {@link io.edgebed.topology.generate.Design}.
 */
@NullMarked
package io.edgebed.topology.generate;

import org.jspecify.annotations.NullMarked;
