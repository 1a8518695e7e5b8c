/** Scenario files: their keys, reading and checking them, and writing them back resolved. */
@NullMarked
package io.edgebed.scenario;

import org.jspecify.annotations.NullMarked;
