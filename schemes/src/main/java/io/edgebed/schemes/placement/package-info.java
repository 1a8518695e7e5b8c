/** Placement: which edge holds which title. */
@NullMarked
package io.edgebed.schemes.placement;

import org.jspecify.annotations.NullMarked;
