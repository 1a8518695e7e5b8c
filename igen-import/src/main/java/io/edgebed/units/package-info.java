/** Rates, sizes, durations and fractions, read as people write them and printed exactly. */
@NullMarked
package io.edgebed.units;

import org.jspecify.annotations.NullMarked;
