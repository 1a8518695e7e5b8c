package io.edgebed.schemes.tree;

import io.edgebed.schemes.Choice;
import io.edgebed.schemes.Registry;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.topology.ReadyTopology;
import java.util.List;

/** A way to choose the distribution tree, which every scheme of a scenario then shares. */
public interface TreeBuilder extends Choice {
  Registry<TreeBuilder> KNOWN = Registry.load("tree", TreeBuilder.class);

  /** The same arguments must give the same tree. */
  DistributionTree build(Cdn cdn, ReadyTopology topology, Settings settings);

  /** Every tree is priced, whether or not prices shape it. */
  @Override
  default List<Key<?>> keys() {
    return LinkPrices.KEYS;
  }
}
