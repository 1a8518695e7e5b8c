/** What the emulator and the simulator have in common: they take a trial and give observations. */
@NullMarked
package io.edgebed.engine;

import org.jspecify.annotations.NullMarked;
