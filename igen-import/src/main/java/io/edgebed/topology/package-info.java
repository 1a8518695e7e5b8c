/** Networks of routers and links: as a file states them, and with every gap filled. */
@NullMarked
package io.edgebed.topology;

import org.jspecify.annotations.NullMarked;
