package io.edgebed.network;

import io.edgebed.input.Suggestions;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Link directions, named by their ends. A name is a router's or a host's, and * is any router. If a
 * router and a host share a name, links between routers win; {@code host:NAME} means the host, and
 * {@code host:*} any host.
 *
 * @param parallel which of several links between the two ends, from 0; or {@link #ALL_PARALLEL}
 */
public record LinkSelector(String from, String to, int parallel, boolean bothWays) {
  public static final int ALL_PARALLEL = -1;

  /** Every direction between two routers. */
  public static final LinkSelector BACKBONE = between("*", "*");

  private static final String HOST = "host:";
  private static final Pattern SHAPE = Pattern.compile("([^,>]+)([,>])([^,>]+?)(?:#(\\d{1,6}))?");

  /** Both directions of every link between two nodes. */
  public static LinkSelector between(String one, String other) {
    return new LinkSelector(one, other, ALL_PARALLEL, true);
  }

  /** Reads {@code a,b} for both ways or {@code a>b} for one, with {@code #N} for one parallel. */
  public static LinkSelector parse(String text) {
    Matcher parts = SHAPE.matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "'" + text.strip() + "' is not a link. Write A,B for both ways or A>B for one.");
    }
    return new LinkSelector(
        parts.group(1).strip(),
        parts.group(3).strip(),
        parts.group(4) == null ? ALL_PARALLEL : Integer.parseInt(parts.group(4)),
        parts.group(2).equals(","));
  }

  /** The ids of the directions meant, of which there is at least one. */
  List<Integer> select(List<LinkDirection> links, int routers) {
    List<LinkDirection> found =
        links.stream()
            .filter(link -> parallel == ALL_PARALLEL || parallel == link.parallel())
            .filter(
                link ->
                    joins(link, from, to, routers) || (bothWays && joins(link, to, from, routers)))
            .toList();
    if (found.isEmpty() && !equals(BACKBONE)) {
      throw new IllegalArgumentException("there is no link " + this + ". " + hint(links));
    }
    boolean backbone = found.stream().anyMatch(LinkDirection::backbone);
    return found.stream()
        .filter(link -> link.backbone() == backbone)
        .map(LinkDirection::id)
        .toList();
  }

  private static boolean joins(LinkDirection link, String start, String end, int routers) {
    return names(start, link.from(), link.fromNode() >= routers)
        && names(end, link.to(), link.toNode() >= routers);
  }

  private static boolean names(String pattern, String node, boolean host) {
    if (host && pattern.startsWith(HOST)) {
      return pattern.equals(HOST + node) || pattern.equals(HOST + "*");
    }
    return pattern.equals(node) || (!host && pattern.equals("*"));
  }

  private String hint(List<LinkDirection> links) {
    List<String> nodes = links.stream().map(LinkDirection::from).distinct().toList();
    String start = from.replace(HOST, "");
    for (String end : List.of(start, to.replace(HOST, ""))) {
      if (!end.equals("*") && !nodes.contains(end)) {
        return "Nothing is named '" + end + "'. " + Suggestions.hint(end, nodes);
      }
    }
    return links.stream()
        .filter(link -> start.equals("*") || link.from().equals(start))
        .limit(12)
        .map(LinkDirection::toString)
        .collect(Collectors.joining(", ", "Links from there: ", "."));
  }

  @Override
  public String toString() {
    return from + (bothWays ? "," : ">") + to + (parallel == ALL_PARALLEL ? "" : "#" + parallel);
  }
}
