package io.edgebed.workload;

import io.edgebed.input.BadInputException;
import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Gives the viewers of a trace their client hosts. */
final class Clients {
  private final Cdn cdn;
  private final Random random;
  private final Map<String, Site> byName = new HashMap<>();
  private final Map<Integer, List<Site>> byArea = new HashMap<>();
  private final Map<Integer, Integer> dealtInArea = new HashMap<>();
  private final Map<List<Object>, Site> dealt = new HashMap<>();

  Clients(Cdn cdn, long seed) {
    this.cdn = cdn;
    this.random = Seeds.random(seed, "trace clients");
    cdn.sites(Role.CLIENT).forEach(site -> byName.put(site.name(), site));
    byArea.put(TraceRequest.ANY_AREA, cdn.sites(Role.CLIENT));
  }

  /**
   * The client hosts of an area, counted from 1.
   *
   * @throws IllegalArgumentException if it has none
   */
  static List<Site> inArea(Cdn cdn, int area) {
    List<Site> clients =
        cdn.sites(Role.CLIENT).stream().filter(site -> site.area() == area - 1).toList();
    if (clients.isEmpty()) {
      throw new IllegalArgumentException(
          "area "
              + area
              + " has no client. The areas are 1 to "
              + cdn.areas().size()
              + "; see sites.areas and sites.clients.");
    }
    return clients;
  }

  /**
   * The host of that name; else each viewer keeps one host, dealt in turn; the nameless get any.
   */
  Site hostOf(TraceRequest request) {
    Site named = byName.get(request.client().toLowerCase(Locale.ROOT));
    if (named != null) {
      return named;
    }
    List<Site> hosts =
        byArea.computeIfAbsent(
            request.area(),
            area -> BadInputException.at(request.location(), "area", () -> inArea(cdn, area)));
    if (request.client().isEmpty()) {
      return hosts.get(random.nextInt(hosts.size()));
    }
    return dealt.computeIfAbsent(
        List.of(request.area(), request.client()),
        viewer ->
            hosts.get((dealtInArea.merge(request.area(), 1, Integer::sum) - 1) % hosts.size()));
  }
}
