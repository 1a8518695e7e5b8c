package io.edgebed.topology.format;

import io.edgebed.topology.Topology;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** Writes a containerlab topology of Linux nodes. Link values can only be carried as labels. */
final class ContainerlabWriter {
  private static final int LONGEST_NAME = 40;
  private static final Set<String> RESERVED = Set.of("host", "mgmt-net", "macvlan", "bridge");

  private ContainerlabWriter() {}

  static void write(Topology topology, Writer out) throws IOException {
    out.write("name: " + quoted(plain(topology.name())) + "\ntopology:\n");
    out.write("  defaults:\n    kind: linux\n    image: alpine:3\n  nodes:\n");
    Set<String> taken = new HashSet<>(RESERVED);
    List<String> names = new ArrayList<>();
    for (Topology.Node router : topology.nodes()) {
      String name = plain(router.name());
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name += "-" + names.size();
      }
      names.add(name);
      out.write(
          "    " + quoted(name) + ":\n      labels: {label: " + quoted(router.label()) + "}\n");
    }
    out.write(topology.links().isEmpty() ? "" : "  links:\n");
    int[] ports = new int[names.size()];
    for (Topology.Link link : topology.links()) {
      out.write(
          "    - endpoints: [\"" + names.get(link.source()) + ":eth" + ++ports[link.source()]);
      out.write("\", \"" + names.get(link.target()) + ":eth" + ++ports[link.target()] + "\"]\n");
      StringJoiner labels = new StringJoiner(", ", "      labels: {", "}\n").setEmptyValue("");
      Fields.ofLink(link)
          .forEach(
              (key, value) -> {
                if (value.numeric()) {
                  labels.add(key + ": " + quoted(value.text()));
                }
              });
      out.write(labels.toString());
    }
  }

  /** A name that Docker takes for a container. */
  private static String plain(String name) {
    String plain = name.replaceAll("[^A-Za-z0-9_-]+", "-").replaceFirst("^[_-]+", "");
    return plain.isEmpty() ? "r" : plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
  }

  /** Dollars and braces are escaped too: containerlab expands variables and templates first. */
  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c ->
                quoted.append(
                    "\"\\${}".indexOf(c) >= 0 ? "\\x%02x".formatted(c) : Character.toString(c)));
    return quoted.append('"').toString();
  }
}
