package io.edgebed.topology.format;

import io.edgebed.input.Location;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A containerlab topology. Links to the host, or with one end, join no two routers. */
final class Containerlab implements Format {
  private static final Pattern TOPOLOGY =
      Pattern.compile("(?m)^[ \\t]{0,8}\"?topology\"? *:[ \\t]*+(#.*|\\{.*)?$");

  @Override
  public String id() {
    return "containerlab";
  }

  @Override
  public boolean recognises(Source source) {
    return source.opensWith(TOPOLOGY)
        && source.tree(Source.Syntax.YAML).at("topology", "nodes").exists();
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Tree root = source.tree(Source.Syntax.YAML);
    builder.name(root.textAt("name"));
    for (Tree node : root.at("topology", "nodes").children()) {
      builder.add(
          new Topology.Node(
              node.key(),
              node.textAt("labels", "label"),
              null,
              Map.of("kind", node.textAt("kind"), "group", node.textAt("group")),
              source.at(node.line())));
    }
    LinkFields labels = new LinkFields(builder, property -> "", LinkFields.Strictness.FOREIGN);
    for (Tree link : root.at("topology", "links").children()) {
      Location at = source.at(link.line());
      List<String> ends = link.at("endpoints").children().stream().map(Containerlab::node).toList();
      if (ends.size() != 2) {
        builder.warn(at, "a link that does not have two ends is left out");
      } else if (!ends.stream().allMatch(builder::has)) {
        String stranger = ends.get(builder.has(ends.get(0)) ? 1 : 0);
        builder.warn(at, "a link to '" + stranger + "', which is not a declared node, is left out");
      } else {
        Map<String, String> fields = link.at("labels").leaves();
        fields.put("mtu", link.textAt("mtu"));
        builder.link(
            labels.link(
                builder.declared(ends.get(0), at), builder.declared(ends.get(1), at), fields, at));
      }
    }
  }

  private static String node(Tree end) {
    return end.isLeaf() ? end.text().split(":", 2)[0] : end.textAt("node");
  }
}
