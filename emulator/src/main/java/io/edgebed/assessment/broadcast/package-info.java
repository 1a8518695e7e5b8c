/** The metrics and figures of hot-video broadcasting. */
@NullMarked
package io.edgebed.assessment.broadcast;

import org.jspecify.annotations.NullMarked;
