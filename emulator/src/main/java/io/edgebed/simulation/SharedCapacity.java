package io.edgebed.simulation;

/** A link as {@link FairShare} sees it. */
class SharedCapacity {
  private static final Flow[] NONE = {};

  /** What the flows may use together. */
  double capacity;

  /** The sum of their rates. */
  double load;

  /** The most that it gives one flow; infinite while it has room for all that they can take. */
  double level = Double.POSITIVE_INFINITY;

  boolean unsettled;
  Flow[] flows = NONE;
  int count;
}
