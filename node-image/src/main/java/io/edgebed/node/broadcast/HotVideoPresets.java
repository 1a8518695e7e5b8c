package io.edgebed.node.broadcast;

import io.edgebed.schemes.Presets;
import io.edgebed.schemes.Scheme;
import java.util.List;

/** The paper's system, with and without peers, and the same proxies serving by unicast. */
public final class HotVideoPresets implements Presets {
  @Override
  public List<Scheme> schemes() {
    Scheme proxies =
        Scheme.ofPlacement("origin-only").withRouting(TwoLevelDns.NAME).withCache("early-segments");
    return List.of(
        proxies.named("unicast"),
        proxies.named("fast-broadcast").withDelivery("broadcast"),
        proxies.named("fast-broadcast-patching").withDelivery("broadcast-patching"));
  }
}
