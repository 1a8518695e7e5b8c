package io.edgebed.schemes;

import io.edgebed.schemes.placement.PlacementPolicy;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Ready-made schemes, such as a paper's system and its baselines. A placement needs no preset: its
 * name alone stands for {@link Scheme#ofPlacement}.
 */
public interface Presets {
  List<Scheme> schemes();

  /** Every scheme that a scenario can name, in order of name. */
  static SortedMap<String, Scheme> known() {
    SortedMap<String, Scheme> known = new TreeMap<>();
    PlacementPolicy.KNOWN.all().forEach(p -> known.put(p.name(), Scheme.ofPlacement(p.name())));
    for (Presets presets : ServiceLoader.load(Presets.class)) {
      presets.schemes().forEach(scheme -> known.put(scheme.name(), scheme));
    }
    return known;
  }
}
