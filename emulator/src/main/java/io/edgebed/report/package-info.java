/** Results for people: the tables in the terminal, and the one-file HTML report. */
@NullMarked
package io.edgebed.report;

import org.jspecify.annotations.NullMarked;
