package io.edgebed.topology.format;

import io.edgebed.input.Location;
import io.edgebed.topology.Coordinates;
import io.edgebed.topology.LinkValues;
import io.edgebed.topology.Point;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A domain of the TOTEM toolbox, or IGen's export for it. */
final class TotemXml implements Format {
  @Override
  public String id() {
    return "totem-xml";
  }

  @Override
  public boolean recognises(Source source) {
    return XmlParser.hasRoot(source, "domain");
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Tree root = source.tree(Source.Syntax.XML);
    boolean igen = source.isFromIgen("TOTEM");
    builder.name(igen ? "" : root.textAt("info", "title"));
    builder.attribute("as", root.textAt("ASID"));
    for (Tree node : root.at("topology", "nodes").all("node")) {
      Location at = source.at(node.line());
      Tree place = node.at("location");
      Point position =
          place.exists()
              ? Values.point(place.textAt("longitude"), place.textAt("latitude"), at)
              : null;
      builder.add(
          new Topology.Node(node.textAt("id"), node.textAt("description"), position, Map.of(), at));
    }
    if (igen) {
      builder.coordinates(Coordinates.GEOGRAPHIC);
    } else {
      Values.guessCoordinates(source, builder);
    }
    readLinks(root, igen, source, builder);
  }

  private static void readLinks(Tree root, boolean igen, Source source, TopologyBuilder builder) {
    Map<String, String> units = new HashMap<>(igen ? Map.of("bandwidth", "bit/s") : Map.of());
    root.at("info", "units")
        .all("unit")
        .forEach(u -> units.put(u.textAt("type"), u.textAt("value")));
    Map<String, Tree> metrics = new HashMap<>();
    root.at("igp", "links")
        .all("link")
        .forEach(l -> metrics.put(l.textAt("id"), l.at("static", "metric")));
    List<Tree> links = root.at("topology", "links").all("link");
    boolean delays = links.stream().anyMatch(link -> !link.textAt("delay").matches("0*+\\.?0*+"));
    if (!delays && links.stream().anyMatch(link -> link.at("delay").exists())) {
      builder.warn(source.whole(), "every delay is 0, so they are treated as missing");
    }
    for (Tree link : links) {
      Location at = source.at(link.line());
      LinkValues values = LinkValues.NONE;
      if (!link.textAt("bw").isEmpty()) {
        String unit =
            units.computeIfAbsent("bandwidth", open -> source.openBandwidthUnit("kbit/s", builder));
        values = values.withBandwidth(Values.rate(link.textAt("bw"), unit, at));
      }
      if (delays && !link.textAt("delay").isEmpty()) {
        String unit = units.computeIfAbsent("delay", open -> source.openDelayUnit("ms", builder));
        values = values.withDelay(Values.delay(link.textAt("delay"), unit, at));
      }
      Tree metric = metrics.get(link.textAt("id"));
      if (metric != null && !metric.text().isEmpty()) {
        values =
            values.withWeight(Values.amount(metric.text(), "metric", source.at(metric.line())));
      }
      builder.oneWay(
          builder.declared(link.textAt("from", "node"), at),
          builder.declared(link.textAt("to", "node"), at),
          values,
          at);
    }
    if (igen) {
      builder.acceptUnpaired();
    }
  }
}
