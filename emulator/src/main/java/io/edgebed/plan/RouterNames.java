package io.edgebed.plan;

import io.edgebed.input.Suggestions;
import io.edgebed.topology.ReadyTopology;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the router that a user means by its name, or by a label that no other router has. */
final class RouterNames {
  private final List<ReadyTopology.Router> routers;
  private final Map<String, Integer> byName = new LinkedHashMap<>();

  RouterNames(ReadyTopology topology) {
    routers = topology.routers();
    routers.forEach(router -> byName.put(router.name(), byName.size()));
  }

  int indexOf(String name) {
    Integer exact = byName.get(name);
    if (exact != null) {
      return exact;
    }
    List<Integer> alike =
        byName.values().stream()
            .filter(
                i ->
                    routers.get(i).name().equalsIgnoreCase(name)
                        || routers.get(i).label().equalsIgnoreCase(name))
            .toList();
    if (alike.isEmpty()) {
      throw new IllegalArgumentException(
          "the topology has no router '" + name + "'. " + Suggestions.hint(name, byName.keySet()));
    }
    if (alike.size() > 1) {
      throw new IllegalArgumentException(
          "several routers are called '"
              + name
              + "'. Use one's id: "
              + alike.stream()
                  .map(i -> routers.get(i).name())
                  .limit(8)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return alike.get(0);
  }
}
