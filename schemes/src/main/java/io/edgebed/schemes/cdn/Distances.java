package io.edgebed.schemes.cdn;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Comparator;

/** Hops and one-way delay between the routers that have hosts, along the network's own routes. */
public final class Distances {
  @JsonProperty private final int[][] hops;
  @JsonProperty private final int[][] delayMicros;

  /** Takes over two square tables, indexed by {@link Site#place}: from, then to. */
  @JsonCreator
  public Distances(
      @JsonProperty("hops") int[][] hops, @JsonProperty("delayMicros") int[][] delayMicros) {
    this.hops = hops;
    this.delayMicros = delayMicros;
  }

  /** Router-to-router links on the way; 0 for two hosts on one router. */
  public int hops(Site from, Site to) {
    return hops[from.place()][to.place()];
  }

  /** Propagation delay, without the access links. */
  public int delayMicros(Site from, Site to) {
    return delayMicros[from.place()][to.place()];
  }

  /** Servers by the hops that their bytes would take to a site, then by delay, then by id. */
  public Comparator<Site> nearestTo(Site site) {
    return Comparator.<Site>comparingInt(server -> hops(server, site))
        .thenComparingInt(server -> delayMicros(server, site))
        .thenComparingInt(Site::id);
  }
}
