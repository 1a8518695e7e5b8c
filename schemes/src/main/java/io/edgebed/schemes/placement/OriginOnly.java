package io.edgebed.schemes.placement;

/** The baseline with no replicas. */
public final class OriginOnly implements PlacementPolicy {
  @Override
  public String name() {
    return "origin-only";
  }

  @Override
  public String description() {
    return "No replicas: the edges start empty.";
  }

  @Override
  public Placement place(PlacementProblem problem) {
    return Placement.on(problem.cdn()).build();
  }
}
