/** An emulated network for users' own JUnit 5 tests. */
@NullMarked
package io.edgebed.junit;

import org.jspecify.annotations.NullMarked;
