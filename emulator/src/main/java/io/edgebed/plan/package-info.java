/** From a scenario and a seed to everything that a run will do. */
@NullMarked
package io.edgebed.plan;

import org.jspecify.annotations.NullMarked;
