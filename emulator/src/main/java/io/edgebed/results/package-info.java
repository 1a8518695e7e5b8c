/** What a run's observations mean: metrics, figures, statistics, and the files that hold them. */
@NullMarked
package io.edgebed.results;

import org.jspecify.annotations.NullMarked;
