/** Request routing: which server a viewer is sent to. */
@NullMarked
package io.edgebed.schemes.routing;

import org.jspecify.annotations.NullMarked;
