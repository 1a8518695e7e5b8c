/** Cache policies: what an edge keeps of the titles that were not placed on it. */
@NullMarked
package io.edgebed.schemes.cache;

import org.jspecify.annotations.NullMarked;
