package io.edgebed.topology.format;

import io.edgebed.topology.Coordinates;
import io.edgebed.topology.FilledTopology;
import io.edgebed.topology.GapReport;
import io.edgebed.topology.Point;
import io.edgebed.topology.Topology;
import io.edgebed.units.Durations;
import io.edgebed.units.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;

/** Draws a network as a map that needs no other file. Each part names itself when pointed at. */
public final class Drawing {
  private static final double WIDTH = 1200;
  private static final double HEIGHT = 850;
  private static final double MARGIN = 70;
  private static final double LINE_HEIGHT = 13;
  private static final double LETTER_WIDTH = 6.2;
  private static final double GOLDEN_ANGLE = 2.4;
  private static final int MOST_LABELS = 300;
  private static final int LONGEST_LABEL = 22;
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6b4c9a", "#444444");

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8"><title>%s</title>
      <style>body{margin:0}svg{display:block;width:100vw;height:100vh;cursor:grab;user-select:none}
      line{vector-effect:non-scaling-stroke}line:hover{stroke:#d55e00;stroke-opacity:1}</style>
      </head><body>
      %s<script>
      const svg = document.querySelector('svg'), view = svg.viewBox.baseVal;
      svg.addEventListener('wheel', event => {
        event.preventDefault();
        const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
        const zoom = event.deltaY > 0 ? 1.2 : 1 / 1.2;
        view.x = at.x + (view.x - at.x) * zoom;
        view.y = at.y + (view.y - at.y) * zoom;
        view.width *= zoom;
        view.height *= zoom;
      }, {passive: false});
      svg.addEventListener('pointermove', event => {
        if (event.buttons) {
          view.x -= event.movementX / svg.getScreenCTM().a;
          view.y -= event.movementY / svg.getScreenCTM().a;
        }
      });
      </script></body></html>
      """;

  private final Topology topology;
  private final Set<String> guessed;
  private final double[] x;
  private final double[] y;
  private final double fullTurn;
  private final double height;
  private final StringBuilder out = new StringBuilder();

  private Drawing(FilledTopology filled) {
    topology = filled.topology();
    guessed =
        filled.gaps().guesses().stream()
            .filter(guess -> guess.property().equals("position"))
            .map(GapReport.Guess::subject)
            .collect(Collectors.toSet());
    List<Point> places =
        topology.nodes().stream().map(node -> Objects.requireNonNull(node.position())).toList();
    var across = places.stream().mapToDouble(Point::x).summaryStatistics();
    var up = places.stream().mapToDouble(Point::y).summaryStatistics();
    boolean globe = topology.coordinates() == Coordinates.GEOGRAPHIC;
    double narrowing = globe ? Math.cos(Math.toRadians((up.getMin() + up.getMax()) / 2)) : 1;
    double wide = Math.max(1e-9, (across.getMax() - across.getMin()) * narrowing);
    double tall = Math.max(1e-9, up.getMax() - up.getMin());
    double scale = Math.min((WIDTH - 2 * MARGIN) / wide, (HEIGHT - 2 * MARGIN) / tall);
    double middle = (across.getMin() + across.getMax()) / 2;
    x =
        places.stream()
            .mapToDouble(p -> WIDTH / 2 + (p.x() - middle) * narrowing * scale)
            .toArray();
    y = places.stream().mapToDouble(p -> MARGIN + (up.getMax() - p.y()) * scale).toArray();
    fullTurn = globe ? 360 * narrowing * scale : Double.POSITIVE_INFINITY;
    height = Math.ceil(tall * scale + 2 * MARGIN);
    fanOut();
  }

  /** Moves a router whose guessed place is taken onto a spiral around that place. */
  private void fanOut() {
    Map<Point, Integer> taken = new HashMap<>();
    for (boolean guesses : List.of(false, true)) {
      for (int i = 0; i < x.length; i++) {
        if (isGuessed(i) == guesses) {
          int earlier =
              taken.merge(new Point(Math.rint(x[i]), Math.rint(y[i])), 1, Integer::sum) - 1;
          double radius = guesses ? Math.min(MARGIN, LINE_HEIGHT * Math.sqrt(earlier)) : 0;
          x[i] += radius * Math.cos(earlier * GOLDEN_ANGLE);
          y[i] += radius * Math.sin(earlier * GOLDEN_ANGLE);
        }
      }
    }
  }

  private boolean isGuessed(int router) {
    return guessed.contains("router " + topology.nodes().get(router).name());
  }

  /** An SVG picture. */
  public static String svg(FilledTopology filled) {
    return new Drawing(filled).draw();
  }

  /** A web page with that picture, which can be dragged and zoomed. */
  public static String html(FilledTopology filled) {
    return PAGE.formatted(Entities.encode(filled.topology().name()), svg(filled));
  }

  private String draw() {
    out.append(
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %s %s" font-family="sans-serif" font-size="11">
        <rect width="100%%" height="100%%" fill="white"/>
        <text x="16" y="26" font-size="16" font-weight="bold">%s</text>
        <text x="16" y="44" fill="#555">%s routers, %s links. Thicker links are faster.%s</text>
        """
            .formatted(
                pixels(WIDTH),
                pixels(height),
                Entities.encode(topology.name()),
                x.length,
                topology.links().size(),
                guessed.isEmpty() ? "" : " Hollow routers have guessed positions."));
    links();
    routers();
    labels();
    return out.append("</svg>\n").toString();
  }

  private void links() {
    var speeds = topology.links().stream().mapToDouble(Drawing::logSpeed).summaryStatistics();
    double range = speeds.getMax() - speeds.getMin();
    out.append("<g stroke=\"#51606f\" stroke-linecap=\"round\">\n");
    for (Topology.Link link : topology.links()) {
      double rank = range > 0 ? (logSpeed(link) - speeds.getMin()) / range : 0.4;
      int a = link.source();
      int b = link.target();
      // A link across the date line leaves by one side of the map and enters by the other.
      double shift =
          Math.abs(x[b] - x[a]) > fullTurn / 2 ? Math.copySign(fullTurn, x[a] - x[b]) : 0;
      line(link, rank, x[a], x[b] + shift);
      if (shift != 0) {
        line(link, rank, x[a] - shift, x[b]);
      }
    }
    out.append("</g>\n");
  }

  private void line(Topology.Link link, double rank, double fromX, double toX) {
    out.append(
        "<line x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\" stroke-width=\"%s\" stroke-opacity=\"%s\"><title>%s - %s: %s, %s</title></line>\n"
            .formatted(
                pixels(fromX),
                pixels(y[link.source()]),
                pixels(toX),
                pixels(y[link.target()]),
                pixels(0.6 + 1.6 * rank),
                pixels(0.4 + 0.4 * rank),
                Entities.encode(topology.nodes().get(link.source()).label()),
                Entities.encode(topology.nodes().get(link.target()).label()),
                link.forward().bandwidth(),
                Durations.format(Objects.requireNonNull(link.forward().delay()))));
  }

  private static double logSpeed(Topology.Link link) {
    return Math.log((double) Objects.requireNonNull(link.forward().bandwidth()).bitsPerSecond());
  }

  private void routers() {
    Map<String, Integer> groups = new HashMap<>();
    double radius = Math.max(1.5, Math.min(5, 110 / Math.sqrt(x.length)));
    for (int i = 0; i < x.length; i++) {
      Topology.Node router = topology.nodes().get(i);
      Map<String, String> attributes = router.attributes();
      String group = attributes.getOrDefault("as", attributes.getOrDefault("pop", ""));
      groups.putIfAbsent(group, groups.size());
      String colour = COLOURS.get(groups.getOrDefault(group, 0) % COLOURS.size());
      out.append(
          "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\" stroke=\"%s\"><title>%s</title></circle>\n"
              .formatted(
                  pixels(x[i]),
                  pixels(y[i]),
                  pixels("access".equals(attributes.get("role")) ? radius / 2 : radius),
                  isGuessed(i) ? "white" : colour,
                  colour,
                  Entities.encode(
                      router.label()
                          + (router.label().equals(router.name())
                              ? ""
                              : " (" + router.name() + ")"))));
    }
  }

  /** Labels a small network, leaving out each label that would cover an earlier one. */
  private void labels() {
    if (x.length > MOST_LABELS) {
      return;
    }
    List<Envelope> taken = new ArrayList<>();
    out.append(
        "<g text-anchor=\"middle\" stroke=\"white\" stroke-width=\"3\" paint-order=\"stroke\">\n");
    for (int i = 0; i < x.length; i++) {
      int[] letters = topology.nodes().get(i).label().codePoints().limit(LONGEST_LABEL).toArray();
      double half = letters.length * LETTER_WIDTH / 2;
      Envelope box = new Envelope(x[i] - half, x[i] + half, y[i] - LINE_HEIGHT, y[i]);
      if (taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        String text = Entities.encode(new String(letters, 0, letters.length));
        out.append(
            "<text x=\"%s\" y=\"%s\">%s</text>\n".formatted(pixels(x[i]), pixels(y[i] - 8), text));
      }
    }
    out.append("</g>\n");
  }

  private static String pixels(double value) {
    return Numbers.format(Math.rint(value * 10) / 10);
  }
}
