/** Placement problems from users' files, for planning without a run. */
@NullMarked
package io.edgebed.place;

import org.jspecify.annotations.NullMarked;
