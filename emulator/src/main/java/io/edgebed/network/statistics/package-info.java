/** What a running network measured, and whether those measurements can be trusted. */
@NullMarked
package io.edgebed.network.statistics;

import org.jspecify.annotations.NullMarked;
