package io.edgebed.schemes.vcdn;

import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import java.util.List;

/**
 * VCDN's four costs. Scenarios give them per megabyte, as the paper's cost table does, in a
 * currency of their choice; the methods give them per byte.
 */
public final class Prices {
  public static final Key<Boolean> CHARGED =
      Key.of(
          "costs.charged",
          ValueType.flag(),
          "false",
          "Whether every scheme's costs are reported. Setting a price, or comparing vcdn, turns this on.");
  public static final Key<Double> NETWORK =
      Key.of(
          "costs.network",
          ValueType.nonNegative(),
          "1",
          "VCDN's δ: the price of carrying 1 MB to viewers over one router-to-router link.");
  public static final Key<Double> TRANSFER =
      Key.of(
          "costs.transfer",
          ValueType.nonNegative(),
          "1",
          "VCDN's α: the price of carrying 1 MB of a replica over one router-to-router link.");
  public static final Key<Double> SERVICE =
      Key.of(
          "costs.service",
          ValueType.nonNegative(),
          "0.5",
          "VCDN's β: the price of each MB that a server sends to viewers.");
  public static final Key<Double> ISP_SERVICE =
      Key.optional(
          "costs.isp_service",
          ValueType.nonNegative(),
          "The same for the edges in vcdn.isp_proxies; by default costs.service.");
  public static final Key<Double> RUNNING =
      Key.of(
          "costs.running",
          ValueType.nonNegative(),
          "1",
          "VCDN's λ: the price of each second for which an edge runs. The origin runs under every scheme, and is not charged.");
  public static final List<Key<?>> KEYS =
      List.of(NETWORK, TRANSFER, SERVICE, ISP_SERVICE, RUNNING, Lease.ISP_PROXIES);

  private static final double MEGABYTE = 1e6;

  private final Settings settings;

  public Prices(Settings settings) {
    this.settings = settings;
  }

  public double networkPerByteHop() {
    return settings.get(NETWORK) / MEGABYTE;
  }

  public double transferPerByteHop() {
    return settings.get(TRANSFER) / MEGABYTE;
  }

  public double servicePerByte(Site server) {
    return settings
            .find(ISP_SERVICE)
            .filter(price -> Lease.of(server, settings).isPresent())
            .orElse(settings.get(SERVICE))
        / MEGABYTE;
  }

  public double runningPerSecond(Site server) {
    return server.role() == Role.EDGE ? settings.get(RUNNING) : 0;
  }
}
