package io.edgebed.engine;

import io.edgebed.RunFailedException;
import io.edgebed.plan.Trial;

/** Runs trials, one after another and each from a clean state. */
public interface Engine extends AutoCloseable {
  /**
   * Runs a trial to its end.
   *
   * @throws RunFailedException if it cannot
   */
  Observations run(Trial trial, Progress progress);

  /** Frees whatever is kept between trials. */
  @Override
  void close();

  /** Hears how far a run has come. */
  interface Progress {
    Progress SILENT = (stage, fraction) -> {};

    /** The fraction is of this stage, from 0 to 1. */
    void update(String stage, double fraction);
  }
}
