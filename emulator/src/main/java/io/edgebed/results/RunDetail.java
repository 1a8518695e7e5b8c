package io.edgebed.results;

import io.edgebed.network.LinkDirection;
import io.edgebed.node.ViewingRecord;
import io.edgebed.plan.Plan;
import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Viewing;
import io.edgebed.topology.ReadyTopology;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What reports and comparisons need of a run beyond its metrics. It stays small however many
 * viewings there were.
 *
 * @param standardFigures those of every run that plays viewings
 * @param figures the assessors'
 * @param map only for the first repeat
 * @param workload equal for runs with the same requests
 * @param viewings evenly spread, and the same ones for the same requests
 * @param links the backbone's directions
 */
public record RunDetail(
    int format,
    List<Figure> standardFigures,
    List<Figure> figures,
    @Nullable NetworkMap map,
    String workload,
    List<SampledViewing> viewings,
    List<LinkBytes> links) {
  private static final int MOST_VIEWINGS = 500;

  /** A viewing's figures, each null if it has none. */
  public record SampledViewing(
      int viewing,
      @Nullable Double startupMs,
      @Nullable Double rttMs,
      @Nullable Double throughputMbps) {}

  /**
   * What a link direction carried during play.
   *
   * @param link as in links.csv
   * @param label the same with the routers' labels
   */
  public record LinkBytes(String link, String label, double bytes) {}

  static RunDetail of(Measurement run, List<Figure> figures, boolean withMap) {
    List<SampledViewing> sample = new ArrayList<>();
    int size = Math.min(MOST_VIEWINGS, run.viewings.size());
    for (long i = 0; i < size; i++) {
      ViewingRecord viewing = run.viewings.get((int) (i * run.viewings.size() / size));
      sample.add(
          new SampledViewing(
              viewing.viewing(),
              Display.rounded(Samples.startupMillis(viewing)),
              Display.rounded(Samples.rttMillis(viewing)),
              Display.rounded(Samples.throughputMbps(viewing))));
    }
    List<LinkBytes> links = new ArrayList<>();
    List<ReadyTopology.Router> routers = run.plan.topology().routers();
    for (LinkDirection link : run.plan.network().links()) {
      long bytes = run.observed.links().get(link.id()).bytes();
      if (link.backbone()) {
        String label =
            routers.get(link.fromNode()).label() + " → " + routers.get(link.toNode()).label();
        links.add(new LinkBytes(link.toString(), label, (double) bytes));
      }
    }
    return new RunDetail(
        Manifest.FORMAT,
        StandardFigures.of(run),
        figures,
        withMap ? NetworkMap.of(run) : null,
        workload(run.plan),
        sample,
        links);
  }

  static RunDetail of(Plan modelled, Assessment found, boolean withMap) {
    return new RunDetail(
        Manifest.FORMAT,
        List.of(),
        found.figures(),
        withMap ? NetworkMap.of(modelled, found.placed()) : null,
        "",
        List.of(),
        List.of());
  }

  private static String workload(Plan plan) {
    long hash = plan.warmUp().toNanos();
    for (Viewing viewing : plan.viewings()) {
      hash =
          Seeds.mix(
              Seeds.mix(Seeds.mix(hash + viewing.startNanos()) + viewing.client())
                  + viewing.title());
    }
    return Long.toHexString(hash);
  }
}
