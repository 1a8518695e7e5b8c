package io.edgebed.topology.generate;

import io.edgebed.topology.LinkValues;
import io.edgebed.topology.Topology;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Which routers make up each AS, and which ASes are related.
 *
 * @param members the routers of each AS, by its name
 */
record AutonomousSystems(Map<String, int[]> members, List<Relation> relations) {
  static final String AS = "as";
  private static final String RELATIONSHIP = "relationship";

  /** Two ASes to be linked, and the attributes that each direction of their links gets. */
  record Relation(String from, String to, LinkValues forward, LinkValues backward) {}

  static AutonomousSystems of(Design design, List<Topology.Node> routers, SplittableRandom random) {
    Topology graph = design.asGraph;
    if (graph == null) {
      List<String> names = IntStream.rangeClosed(1, design.ases).mapToObj(String::valueOf).toList();
      return new AutonomousSystems(dealt(names, routers.size()), hierarchy(names, random));
    }
    List<String> names = graph.nodes().stream().map(Topology.Node::name).toList();
    boolean stated = routers.stream().allMatch(router -> router.attributes().containsKey(AS));
    return new AutonomousSystems(
        stated ? stated(names, routers) : dealt(names, routers.size()),
        graph.links().stream()
            .map(
                link ->
                    relation(
                        names.get(link.source()),
                        names.get(link.target()),
                        link.forward().attributes().getOrDefault(RELATIONSHIP, ""),
                        link.backward().attributes().getOrDefault(RELATIONSHIP, "")))
            .toList());
  }

  private static Relation relation(String from, String to, String forward, String backward) {
    return new Relation(
        from,
        to,
        LinkValues.NONE.with(RELATIONSHIP, forward),
        LinkValues.NONE.with(RELATIONSHIP, backward));
  }

  private static Map<String, int[]> dealt(List<String> names, int routers) {
    if (routers < names.size()) {
      throw new IllegalArgumentException(
          names.size() + " ASes need at least as many routers, not " + routers + ". Add some.");
    }
    Map<String, int[]> members = new LinkedHashMap<>();
    long count = names.size();
    for (int i = 0; i < count; i++) {
      int first = (int) (routers * (long) i / count);
      members.put(
          names.get(i), IntStream.range(first, (int) (routers * (i + 1L) / count)).toArray());
    }
    return members;
  }

  private static Map<String, int[]> stated(List<String> names, List<Topology.Node> routers) {
    Map<String, IntStream.Builder> found = new LinkedHashMap<>();
    for (int i = 0; i < routers.size(); i++) {
      found.computeIfAbsent(routers.get(i).attributes().get(AS), as -> IntStream.builder()).add(i);
    }
    if (!found.keySet().equals(new HashSet<>(names))) {
      throw new IllegalArgumentException(
          "the routers' 'as' values and the AS graph name different ASes. Make them agree.");
    }
    Map<String, int[]> members = new LinkedHashMap<>();
    found.forEach((name, group) -> members.put(name, group.build().toArray()));
    return members;
  }

  /** Each AS draws two providers among the earlier ones, with odds that grow with their degree. */
  private static List<Relation> hierarchy(List<String> names, SplittableRandom random) {
    List<Relation> relations = new ArrayList<>();
    List<String> tickets = new ArrayList<>(List.of(names.get(0)));
    for (String customer : names.subList(1, names.size())) {
      List<String> providers =
          random.ints(2, 0, tickets.size()).mapToObj(tickets::get).distinct().toList();
      for (String provider : providers) {
        relations.add(relation(provider, customer, "provider-customer", "customer-provider"));
        tickets.addAll(List.of(provider, customer));
      }
    }
    return relations;
  }
}
