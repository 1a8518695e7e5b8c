/** Reading what people write: text in any encoding, tables, and errors that name the cure. */
@NullMarked
package io.edgebed.input;

import org.jspecify.annotations.NullMarked;
