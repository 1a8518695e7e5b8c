package io.edgebed.results;

import io.edgebed.network.LinkDirection;
import io.edgebed.node.ViewingRecord;
import io.edgebed.results.Figure.Axis;
import io.edgebed.results.Figure.Curve;
import io.edgebed.results.Figure.Stroke;
import io.edgebed.schemes.cdn.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The figures of every run that plays viewings. Their size does not grow with the viewings. */
final class StandardFigures {
  private static final int MOST_POINTS = 200;
  private static final int MOST_FRAMES = 60;
  private static final int MOST_LINKS = 20;
  private static final int MOST_REASONS = 8;

  private StandardFigures() {}

  static List<Figure> of(Measurement run) {
    int viewings = run.viewings.size();
    List<Figure> figures = new ArrayList<>();
    figures.add(
        distribution(
            "Start-up delay",
            "From request to first picture. A curve ends below 100% if some viewings never began.",
            "ms",
            run.startup,
            viewings));
    figures.add(
        distribution(
            "Throughput",
            "The rate of each viewing's transfers.",
            "Mbit/s",
            run.throughput,
            run.throughput.size()));
    figures.add(
        distribution(
            "Round-trip time",
            "The TCP handshake with each viewing's first server.",
            "ms",
            run.rtt,
            run.rtt.size()));
    figures.add(backboneTraffic(run));
    figures.add(linkLoad(run));
    figures.add(serverLoad(run));
    List<List<Object>> failures = failures(run);
    if (!failures.isEmpty()) {
      figures.add(
          new Figure.Table(
              "Why viewings failed",
              "The commonest reasons; sessions.csv has each viewing's.",
              List.of(new Axis("Reason", ""), new Axis("Viewings", "")),
              failures));
    }
    return figures;
  }

  private static Figure distribution(
      String title, String caption, String unit, Samples samples, int viewings) {
    List<Double> values = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    int points = Math.min(samples.size(), MOST_POINTS);
    if (points > 0) {
      values.add(Display.rounded(samples.at(0)));
      shares.add(0.0);
    }
    for (int point = 1; point <= points; point++) {
      int reached = (int) ((long) point * samples.size() / points);
      values.add(Display.rounded(samples.at(reached - 1)));
      shares.add(Display.rounded((double) reached / viewings));
    }
    return new Figure.Curves(
        title,
        caption,
        new Axis(title, unit),
        new Axis("Viewings at or below", Metric.SHARE),
        List.of(new Curve("", Stroke.STEPS, values, shares)));
  }

  private static Figure backboneTraffic(Measurement run) {
    Frames frames = Frames.of(run.observed, MOST_FRAMES);
    double[] total = new double[frames.count()];
    for (LinkDirection link : run.plan.network().links()) {
      if (link.backbone()) {
        double[] rates = frames.mbps(run.observed.links().get(link.id()));
        Arrays.setAll(total, frame -> total[frame] + rates[frame]);
      }
    }
    List<Double> middles =
        IntStream.range(0, frames.count())
            .mapToObj(frame -> Display.rounded((frame * frames.nanos() + frames.end(frame)) / 2e9))
            .toList();
    return new Figure.Curves(
        "Backbone traffic over time",
        "Summed over all router-to-router links, with any warm-up.",
        new Axis("Time", "s"),
        new Axis("Backbone traffic", "Mbit/s"),
        List.of(new Curve("", Stroke.LINE, middles, Display.rounded(total))));
  }

  private static Figure linkLoad(Measurement run) {
    List<Double> busiest =
        run.plan.network().links().stream()
            .filter(LinkDirection::backbone)
            .map(
                link ->
                    Display.rounded(
                        run.observed.links().get(link.id()).bytes() * 8e-6 / run.seconds()))
            .sorted(Comparator.reverseOrder())
            .limit(MOST_LINKS)
            .toList();
    return new Figure.Curves(
        "Backbone hot spots",
        "Each scheme's busiest link directions, by mean load.",
        new Axis("Rank", ""),
        new Axis("Mean load", "Mbit/s"),
        List.of(
            new Curve(
                "",
                Stroke.LINE,
                IntStream.rangeClosed(1, busiest.size()).mapToObj(rank -> (double) rank).toList(),
                busiest)));
  }

  private static Figure serverLoad(Measurement run) {
    List<Site> servers = run.plan.cdn().servers();
    return new Figure.Bars(
        "Server load",
        "Content that each server sent to viewers.",
        new Axis("Sent to viewers", Metric.BYTES),
        servers.stream().map(Site::name).toList(),
        List.of(new Figure.Series("", servers.stream().map(run::servedBytes).toList())),
        false);
  }

  private static List<List<Object>> failures(Measurement run) {
    Map<String, Integer> counts = new TreeMap<>();
    for (ViewingRecord viewing : run.viewings) {
      String failure = viewing.failure();
      if (failure != null) {
        counts.merge(failure, 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(MOST_REASONS)
        .map(entry -> List.<Object>of(entry.getKey(), entry.getValue()))
        .toList();
  }
}
