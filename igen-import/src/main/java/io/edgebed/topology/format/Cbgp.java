package io.edgebed.topology.format;

import io.edgebed.topology.Coordinates;
import io.edgebed.topology.LinkValues;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The topology that a C-BGP script builds. Nothing in the script is run. */
final class Cbgp implements Format {
  private static final Pattern ADD_NODE =
      Pattern.compile("(?m)^[ \\t]*+net[ \\t]++add[ \\t]++node[ \\t]");

  @Override
  public String id() {
    return "cbgp";
  }

  @Override
  public boolean recognises(Source source) {
    return source.opensWith(ADD_NODE);
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Script script = new Script(source, builder);
    source.lines().rest().forEach(script::follow);
    script.finish();
  }

  /** The network so far. Later commands may change what earlier ones made. */
  private static final class Script {
    private final TopologyBuilder builder;
    private final Supplier<String> bandwidthUnit;
    private final Supplier<String> delayUnit;
    private final List<Line> links = new ArrayList<>();
    private final List<LinkValues> directions = new ArrayList<>();

    /** The index in {@code directions}, by a node and its neighbour or interface. */
    private final Map<List<String>, Integer> exits = new HashMap<>();

    Script(Source source, TopologyBuilder builder) {
      this.builder = builder;
      bandwidthUnit = source.lazyBandwidthUnit("bit/s", builder);
      delayUnit = source.lazyDelayUnit("ms", builder);
      builder.coordinates(Coordinates.GEOGRAPHIC);
    }

    void follow(Line whole) {
      Line line =
          new Line(
              whole.location(), whole.words().stream().filter(w -> !w.startsWith("--")).toList());
      if (line.startsWith("net", "add", "node")) {
        builder.add(line.router(line.shaped("net add node ADDRESS").word(3), "", null, Map.of()));
      } else if (line.startsWith("net", "add", "link-ptp")) {
        line.shaped("net add link-ptp A PREFIX B PREFIX");
        addLink(whole, line.word(3), line.word(5), values(whole));
        exits.put(List.of(line.word(3), line.word(4)), directions.size() - 2);
        exits.put(List.of(line.word(5), line.word(6)), directions.size() - 1);
      } else if (line.startsWith("net", "add", "link")) {
        addPlainLink(line.shaped("net add link A B"), values(whole));
      } else if (line.startsWith("net", "link") && line.word(4).equals("igp-weight")) {
        setWeight(whole, line.word(2), line.word(3), line.amount(5, "weight"));
      } else if (line.startsWith("net", "node") && line.word(5).equals("igp-weight")) {
        setWeight(whole, line.word(2), line.word(4), line.amount(6, "weight"));
      } else if (line.startsWith("net", "node")
          && List.of("name", "domain", "coord").contains(line.word(3))) {
        builder.change(line.declared(2, builder), router -> described(router, line));
      } else if (line.startsWith("include") || line.startsWith("net", "ntf", "load")) {
        builder.warn(line.location(), "another file is named here, but is not read");
      }
    }

    private static Topology.Node described(Topology.Node router, Line line) {
      Map<String, String> attributes = new HashMap<>(router.attributes());
      String value = String.join(" ", line.words().subList(4, line.size())).replace("\"", "");
      if (line.word(3).equals("domain")) {
        attributes.put("domain", value);
      }
      return new Topology.Node(
          router.name(),
          line.word(3).equals("name") ? value : router.label(),
          line.word(3).equals("coord") ? line.point(5, 4) : router.position(),
          attributes,
          router.location());
    }

    private void addPlainLink(Line line, LinkValues values) {
      if (line.word(4).contains("/")) {
        builder.warn(line.location(), "a link to a subnet is left out");
        return;
      }
      // Version 1 took the delay as a third argument.
      LinkValues all = line.size() > 5 ? values.withDelay(line.delay(5, delayUnit.get())) : values;
      addLink(line, line.word(3), line.word(4), all);
    }

    private LinkValues values(Line line) {
      LinkValues values = LinkValues.NONE;
      for (String word : line.words()) {
        String text = word.substring(word.indexOf('=') + 1);
        if (word.startsWith("--bw=")) {
          values = values.withBandwidth(Values.rate(text, bandwidthUnit.get(), line.location()));
        } else if (word.startsWith("--delay=")) {
          values = values.withDelay(Values.delay(text, delayUnit.get(), line.location()));
        }
      }
      return values;
    }

    private void addLink(Line line, String from, String to, LinkValues values) {
      links.add(new Line(line.location(), List.of(from, to)));
      exits.put(List.of(from, to), directions.size());
      exits.put(List.of(to, from), directions.size() + 1);
      directions.addAll(List.of(values, values));
    }

    private void setWeight(Line line, String node, String exit, double weight) {
      Integer direction = exits.get(List.of(node, exit));
      if (direction == null) {
        builder.warn(line.location(), "a weight for something other than a link is left out");
        return;
      }
      directions.set(direction, directions.get(direction).withWeight(weight));
      if (line.words().contains("--bidir")) {
        directions.set(direction ^ 1, directions.get(direction ^ 1).withWeight(weight));
      }
    }

    void finish() {
      for (int i = 0; i < links.size(); i++) {
        Line ends = links.get(i);
        builder.link(
            new Topology.Link(
                ends.declared(0, builder),
                ends.declared(1, builder),
                directions.get(2 * i),
                directions.get(2 * i + 1),
                ends.location()));
      }
    }
  }
}
