package io.edgebed.schemes.tree;

import io.edgebed.schemes.Choice;
import io.edgebed.schemes.Registry;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.topology.ReadyTopology;

/** A way to choose the distribution tree, which every scheme of a scenario then shares. */
public interface TreeBuilder extends Choice {
  Registry<TreeBuilder> KNOWN = Registry.load("tree", TreeBuilder.class);

  DistributionTree build(Cdn cdn, ReadyTopology topology, Settings settings);
}
