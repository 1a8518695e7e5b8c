package io.edgebed.assessment.broadcast;

import io.edgebed.engine.Observations;
import io.edgebed.plan.Plan;
import io.edgebed.results.Assessment;
import io.edgebed.results.Figure;
import io.edgebed.schemes.cdn.Site;
import java.util.ArrayList;
import java.util.List;

/** What left the edges by their uplinks, second by second, as the network counted it. */
final class ProxyEgress {
  private static final long SECOND = 1_000_000_000L;

  private ProxyEgress() {}

  static void assess(Plan plan, Observations observed, Assessment into) {
    double peak = Double.NaN;
    List<Double> times = List.of();
    List<Double> busiest = List.of();
    for (Site edge : plan.cdn().edges()) {
      Observations.LinkTraffic uplink = observed.links().get(plan.network().uplink(edge.id()));
      List<Long> bytes = uplink.bytesByStep();
      long stepNanos = Math.max(1, uplink.step().toNanos());
      int steps = (int) Math.max(1, SECOND / stepNanos);
      List<Double> starts = new ArrayList<>();
      List<Double> rates = new ArrayList<>();
      double highest = Double.NEGATIVE_INFINITY;
      for (int from = 0; from < bytes.size(); from += steps) {
        long sum =
            bytes.subList(from, Math.min(bytes.size(), from + steps)).stream()
                .mapToLong(b -> b)
                .sum();
        double mbps = sum * 8e3 / ((double) steps * stepNanos);
        starts.add((double) from * stepNanos / SECOND);
        rates.add(mbps);
        if (from * stepNanos >= plan.warmUp().toNanos()) {
          highest = Math.max(highest, mbps);
        }
      }
      if (Double.isNaN(peak) || highest > peak) {
        peak = highest;
        times = starts;
        busiest = rates;
      }
    }
    into.put(HotVideoMetrics.PEAK_EGRESS_MBPS, peak);
    if (!times.isEmpty()) {
      into.add(
          new Figure.Curves(
              "Egress of the busiest proxy",
              "Wire bytes on its uplink, for all titles, with headers and control messages.",
              new Figure.Axis("Time", "s"),
              new Figure.Axis("Egress", "Mbit/s"),
              List.of(new Figure.Curve("", Figure.Stroke.STEPS, times, busiest))));
    }
  }
}
