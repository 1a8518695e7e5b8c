package io.edgebed.topology;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.topology.Topology.Link;
import io.edgebed.topology.Topology.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Assembles a topology: checks names and limits, drops self-loops and pairs one-way entries. */
public final class TopologyBuilder {
  public static final int MOST_ROUTERS = 1_000_000;
  public static final int MOST_LINKS = 2_000_000;
  private static final int MOST_WARNINGS = 30;

  private final String source;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<Long, ArrayDeque<Integer>> awaitingReverse = new HashMap<>();
  private final Map<String, String> attributes = new HashMap<>();
  private final Map<String, Repeats> warnings = new LinkedHashMap<>();
  private String name;
  private Coordinates coordinates = Coordinates.PLANE;

  private record Repeats(Location first, int count) {}

  /** Starts a topology; {@code source} names its file in messages. */
  public TopologyBuilder(String name, String source) {
    this.name = name;
    this.source = source;
  }

  /** Renames the network, unless the name is blank. */
  public void name(String better) {
    name = better.isBlank() ? name : better;
  }

  public void coordinates(Coordinates kind) {
    coordinates = kind;
  }

  public void attribute(String key, String value) {
    attributes.put(key, value);
  }

  /** Notes a doubt. Repeats of the same text are counted and shown once. */
  public void warn(Location location, String text) {
    if (warnings.size() < MOST_WARNINGS || warnings.containsKey(text)) {
      warnings.merge(
          text, new Repeats(location, 1), (old, one) -> new Repeats(old.first(), old.count() + 1));
    }
  }

  /** Declares a router, and returns its index. */
  public int add(Node node) {
    if (node.name().isEmpty()) {
      throw new BadInputException(node.location(), "a router has no id. Give it one.");
    }
    Integer earlier = indices.putIfAbsent(node.name(), nodes.size());
    if (earlier != null) {
      throw new BadInputException(
          node.location(),
          "router '%s' is already declared on line %s. Give each router its own id."
              .formatted(node.name(), nodes.get(earlier).location().line()));
    }
    requireRoom(nodes.size(), MOST_ROUTERS, "routers", node.location());
    nodes.add(node);
    return nodes.size() - 1;
  }

  /** Changes what is known of a declared router, which must keep its name. */
  public void change(int router, UnaryOperator<Node> change) {
    nodes.set(router, change.apply(nodes.get(router)));
  }

  /** The routers so far. */
  public List<Node> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  public boolean has(String router) {
    return indices.containsKey(Labels.cleaned(router));
  }

  /** The index of a router, which is declared by this mention if it is the first. */
  public int mention(String router, Location location) {
    Integer index = indices.get(Labels.cleaned(router));
    return index != null ? index : add(new Node(router, "", null, Map.of(), location));
  }

  /** The index of a router that a link names, and that must have been declared. */
  public int declared(String router, Location location) {
    Integer index = indices.get(Labels.cleaned(router));
    if (index == null) {
      throw new BadInputException(
          location,
          router.isBlank()
              ? "a link lacks one of its ends. Give it both a source and a target."
              : "a link ends at '"
                  + router
                  + "', which is not declared. Declare it or mend the link.");
    }
    return index;
  }

  /** Adds a two-way link that is the same in both directions. */
  public void link(int from, int to, LinkValues values, Location location) {
    link(new Link(from, to, values, values, location));
  }

  /** Adds a two-way link. */
  public void link(Link link) {
    if (link.source() == link.target()) {
      warn(link.location(), "a link from a router to itself is left out");
      return;
    }
    requireRoom(links.size(), MOST_LINKS, "links", link.location());
    links.add(link);
  }

  /** Adds one direction, which joins the earliest unpaired entry for the opposite direction. */
  public void oneWay(int from, int to, LinkValues values, Location location) {
    ArrayDeque<Integer> opposite = awaitingReverse.get(pair(to, from));
    if (opposite != null && !opposite.isEmpty()) {
      int index = opposite.remove();
      Link first = links.get(index);
      links.set(index, new Link(to, from, first.forward(), values, first.location()));
      return;
    }
    if (from != to) {
      awaitingReverse.computeIfAbsent(pair(from, to), key -> new ArrayDeque<>(1)).add(links.size());
    }
    link(from, to, values, location);
  }

  /** Makes the entries that still lack a reverse two-way, in a format where that is usual. */
  public void acceptUnpaired() {
    awaitingReverse.clear();
  }

  private static long pair(int from, int to) {
    return (long) from * (MOST_ROUTERS + 3) + to;
  }

  private static void requireRoom(int count, int most, String what, Location location) {
    if (count >= most) {
      throw new BadInputException(
          location, "more than the limit of " + most + " " + what + ". Use a smaller network.");
    }
  }

  /** The topology so far, marked as being of the named format. */
  public Topology build(String format) {
    awaitingReverse.values().stream()
        .flatMap(ArrayDeque::stream)
        .sorted()
        .forEach(i -> warn(links.get(i).location(), "a link listed one way only is made two-way"));
    awaitingReverse.clear();
    dropImpossiblePositions();
    List<String> lines = new ArrayList<>();
    warnings.forEach(
        (text, repeats) ->
            lines.add(
                repeats.first()
                    + ": "
                    + Labels.cleaned(text)
                    + (repeats.count() > 1 ? " (" + repeats.count() + " times)." : ".")));
    boolean placed = nodes.stream().anyMatch(node -> node.position() != null);
    return new Topology(
        name,
        placed ? coordinates : Coordinates.PLANE,
        nodes,
        links,
        attributes,
        new Topology.Origin(source, format, lines));
  }

  private void dropImpossiblePositions() {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node.position() != null && !coordinates.admits(node.position())) {
        warn(node.location(), "a position beyond longitude 180 or latitude 90 is left out");
        nodes.set(i, node.withPosition(null));
      }
    }
  }
}
