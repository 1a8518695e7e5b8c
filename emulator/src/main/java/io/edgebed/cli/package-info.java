/** The {@code edgebed} command and its subcommands. */
@NullMarked
package io.edgebed.cli;

import org.jspecify.annotations.NullMarked;
