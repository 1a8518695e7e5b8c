/** Runs a scenario's sweep, repeats and schemes, here or on Slurm, into a folder of results. */
@NullMarked
package io.edgebed.experiment;

import org.jspecify.annotations.NullMarked;
