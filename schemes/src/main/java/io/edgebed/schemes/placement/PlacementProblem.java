package io.edgebed.schemes.placement;

import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.tree.DistributionTree;

/**
 * All that a placement policy may know.
 *
 * @param seed the source of any random choice
 */
public record PlacementProblem(
    Cdn cdn, Demand demand, DistributionTree tree, Settings settings, long seed) {}
