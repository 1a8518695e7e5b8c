/** Runs trials with real packets. */
@NullMarked
package io.edgebed.emulation;

import org.jspecify.annotations.NullMarked;
