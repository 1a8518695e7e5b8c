/** Schemes: named choices on independent axes, each found through {@code ServiceLoader}. */
@NullMarked
package io.edgebed.schemes;

import org.jspecify.annotations.NullMarked;
