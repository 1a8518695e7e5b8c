/** Typed, documented settings: what a scenario may say, and what it did say. */
@NullMarked
package io.edgebed.schemes.settings;

import org.jspecify.annotations.NullMarked;
