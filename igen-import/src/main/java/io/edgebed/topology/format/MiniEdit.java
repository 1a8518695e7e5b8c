package io.edgebed.topology.format;

import io.edgebed.input.Heading;
import io.edgebed.input.Location;
import io.edgebed.topology.LinkValues;
import io.edgebed.topology.Point;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import io.edgebed.units.Durations;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The JSON that Mininet's MiniEdit saves. Hosts and switches become routers; controllers do not.
 */
final class MiniEdit implements Format {
  @Override
  public String id() {
    return "miniedit";
  }

  @Override
  public boolean recognises(Source source) {
    return JacksonParser.hasKey(source, "switches")
        && JacksonParser.hasKey(source, "hosts")
        && !JacksonParser.hasKey(source, "nodes");
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Tree root = source.tree(Source.Syntax.JSON);
    addNodes(root.at("hosts"), "host", source, builder);
    addNodes(root.at("switches"), "switch", source, builder);
    addNodes(root.at("stations"), "station", source, builder);
    addNodes(root.at("aps"), "access point", source, builder);
    Set<String> controllers =
        root.at("controllers").children().stream()
            .map(controller -> controller.textAt("opts", "hostname"))
            .collect(Collectors.toSet());
    Supplier<String> delayUnit = source.lazyDelayUnit("ms", builder);
    for (Tree link : root.at("links").children()) {
      Location at = source.at(link.line());
      if (!controllers.contains(link.textAt("src")) && !controllers.contains(link.textAt("dest"))) {
        builder.link(
            builder.declared(link.textAt("src"), at),
            builder.declared(link.textAt("dest"), at),
            values(link.at("opts"), delayUnit, at),
            at);
      }
    }
  }

  private static void addNodes(Tree list, String kind, Source source, TopologyBuilder builder) {
    for (Tree node : list.children()) {
      Location at = source.at(node.line());
      String name = node.textAt("opts", "hostname");
      Point pixel =
          node.at("x").exists() ? Values.point(node.textAt("x"), node.textAt("y"), at) : null;
      builder.add(
          new Topology.Node(
              name.isEmpty() ? kind.charAt(0) + node.textAt("number") : name,
              "",
              pixel == null ? null : new Point(pixel.x(), 0 - pixel.y()),
              Map.of("kind", kind),
              at));
    }
  }

  private static LinkValues values(Tree options, Supplier<String> delayUnit, Location at) {
    Function<String, Duration> time =
        text -> Values.delay(text, Heading.isBareNumber(text) ? delayUnit.get() : "", at);
    LinkValues values = LinkValues.NONE;
    for (Map.Entry<String, String> option : options.leaves().entrySet()) {
      String text = option.getValue();
      values =
          switch (option.getKey()) {
            case "bw" -> values.withBandwidth(Values.rate(text, "Mbit/s", at));
            case "delay" -> values.withDelay(time.apply(text));
            case "loss" -> values.withLoss(Values.loss(text, "%", at));
            case "jitter" -> values.with("jitter", Durations.format(time.apply(text)));
            case "max_queue_size" -> values.with("queue", text + "packets");
            default -> values;
          };
    }
    return values;
  }
}
