/** What there is to watch, and who asks for what and when. */
@NullMarked
package io.edgebed.workload;

import org.jspecify.annotations.NullMarked;
