package io.edgebed.schemes.vcdn;

import io.edgebed.schemes.cdn.Title;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * The cost of a byte from each proxy to each region (Cahill and Sreenan, Fig. 2), and who holds
 * what. Each proxy and mapper has its own copy, which lags behind the central database's. A lookup
 * is O(P) for P proxies in the pool.
 */
public final class CostTable {
  private static final int ORIGIN = 0;

  private final Prices prices;
  private final LiveSchedule schedule;
  private final SortedMap<Integer, ProxyState> pool = new TreeMap<>();

  public CostTable(Prices prices, LiveSchedule schedule) {
    this.prices = prices;
    this.schedule = schedule;
  }

  public void put(ProxyState state) {
    pool.put(state.proxy(), state);
  }

  /** Forgets a proxy that has left or died. */
  public void remove(int proxy) {
    pool.remove(proxy);
  }

  public boolean has(int proxy) {
    return pool.containsKey(proxy);
  }

  /** In order of id. */
  public Collection<ProxyState> pool() {
    return Collections.unmodifiableCollection(pool.values());
  }

  /** β + δ. */
  public double costPerByte(ProxyState proxy, int region) {
    return proxy.servicePerByte() + prices.networkPerByteHop() * proxy.regionHops().get(region);
  }

  /** α; nothing if the receiver has the title. */
  public double transferCost(ProxyState from, ProxyState to, Title title) {
    return holds(to, title)
        ? 0
        : prices.transferPerByteHop() * (double) title.bytes() * from.proxyHops().get(to.proxy());
  }

  /** For a live title the origin is the station, and no proxy. */
  public boolean holds(ProxyState proxy, Title title) {
    return proxy.proxy() == ORIGIN
        ? schedule.of(title.id()).isEmpty()
        : proxy.titles().contains(title.id());
  }

  /**
   * The URN mapper's choice among the holders that pass a test: one that is not at its load limit,
   * then one that is running, then the cheapest. With none, the origin, whose archive has
   * everything.
   */
  public int best(Title title, int region, IntPredicate allowed) {
    return pool.values().stream()
        .filter(proxy -> allowed.test(proxy.proxy()) && holds(proxy, title))
        .min(
            Comparator.<ProxyState, Boolean>comparing(proxy -> proxy.spareStreams() <= 0)
                .thenComparing(proxy -> !proxy.running())
                .thenComparingDouble(proxy -> costPerByte(proxy, region)))
        .map(ProxyState::proxy)
        .orElse(ORIGIN);
  }

  /**
   * Whether a proxy's copy is surely not the last. Two proxies that each saw the other's could both
   * drop theirs, so a copy counts only if it is kept for good, or its holder has a lower id.
   */
  public boolean isSpare(int holder, Title title) {
    return pool.values().stream()
        .anyMatch(
            other ->
                other.proxy() != holder
                    && holds(other, title)
                    && (other.proxy() < holder || other.recordings().contains(title.id())));
  }
}
