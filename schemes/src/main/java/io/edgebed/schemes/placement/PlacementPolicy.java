package io.edgebed.schemes.placement;

import io.edgebed.schemes.Choice;
import io.edgebed.schemes.Registry;

/** Decides which edges hold which titles when play starts. */
public interface PlacementPolicy extends Choice {
  Registry<PlacementPolicy> KNOWN = Registry.load("placement", PlacementPolicy.class);

  /** The same problem must give the same placement. */
  Placement place(PlacementProblem problem);
}
