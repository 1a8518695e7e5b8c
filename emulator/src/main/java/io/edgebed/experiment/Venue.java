package io.edgebed.experiment;

import io.edgebed.results.Cell;
import java.io.IOException;
import java.util.List;

/** Where runs are made: on this machine, or on a cluster. */
public interface Venue {
  /** Makes some runs and puts them in the recording's folder. One that fails stops no other. */
  void run(List<Cell> cells, Recording recording) throws IOException;

  /** Stops what would outlive this process. Called from another thread, as the process ends. */
  default void abandon() {}
}
