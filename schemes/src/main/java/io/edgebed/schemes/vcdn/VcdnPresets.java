package io.edgebed.schemes.vcdn;

import io.edgebed.schemes.Presets;
import io.edgebed.schemes.Scheme;
import java.util.List;

/** The system of Cahill and Sreenan. Its proxies start empty. */
public final class VcdnPresets implements Presets {
  @Override
  public List<Scheme> schemes() {
    return List.of(
        new Scheme("vcdn", "origin-only", "vcdn", "urn-mapper", "live-multicast", "none"));
  }
}
