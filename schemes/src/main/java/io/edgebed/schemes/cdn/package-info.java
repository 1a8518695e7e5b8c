/** What every scheme decides about: hosts, distances, titles and demand. */
@NullMarked
package io.edgebed.schemes.cdn;

import org.jspecify.annotations.NullMarked;
