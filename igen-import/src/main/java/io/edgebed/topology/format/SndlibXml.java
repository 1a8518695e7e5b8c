package io.edgebed.topology.format;

import io.edgebed.input.Location;
import io.edgebed.topology.Coordinates;
import io.edgebed.topology.Point;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import java.util.List;
import java.util.Map;

/** An SNDlib instance in XML. Its demands are not read. */
final class SndlibXml implements Format {
  @Override
  public String id() {
    return "sndlib-xml";
  }

  @Override
  public boolean recognises(Source source) {
    return XmlParser.hasRoot(source, "network")
        && source.tree(Source.Syntax.XML).at("networkStructure").exists();
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Tree root = source.tree(Source.Syntax.XML);
    Tree nodes = root.at("networkStructure", "nodes");
    for (Tree node : nodes.all("node")) {
      Location at = source.at(node.line());
      Tree place = node.at("coordinates");
      Point position =
          place.exists() ? Values.point(place.textAt("x"), place.textAt("y"), at) : null;
      builder.add(new Topology.Node(node.textAt("id"), "", position, Map.of(), at));
    }
    switch (nodes.textAt("coordinatesType")) {
      case "geographical" -> builder.coordinates(Coordinates.GEOGRAPHIC);
      case "pixel" -> builder.coordinates(Coordinates.PLANE);
      default -> Values.guessCoordinates(source, builder);
    }
    var capacities = new SndlibCapacities(root.textAt("meta", "unit"), source, builder);
    for (Tree link : root.at("networkStructure", "links").all("link")) {
      Location at = source.at(link.line());
      List<String> modules =
          link.at("additionalModules").all("addModule").stream()
              .map(m -> m.textAt("capacity"))
              .toList();
      builder.oneWay(
          builder.declared(link.textAt("source"), at),
          builder.declared(link.textAt("target"), at),
          capacities.of(link.textAt("preInstalledModule", "capacity"), modules, at),
          at);
    }
    builder.acceptUnpaired();
  }
}
