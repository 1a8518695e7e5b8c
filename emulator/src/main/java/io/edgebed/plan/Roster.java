package io.edgebed.plan;

import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.topology.ReadyTopology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Names, numbers and addresses the hosts. An area's addresses share their first five decimal digits
 * as 32-bit numbers, so that a directory which hashes clients by those digits finds their area.
 */
final class Roster {
  private static final int AREA_SIZE = 100_000;
  private static final int FIRST_AREA = 1679 * AREA_SIZE;
  private static final int BEFORE_ORIGIN = 10 << 24;

  private final ReadyTopology topology;
  private final List<Site> sites = new ArrayList<>();
  private final Map<Integer, Integer> placeOfRouter = new LinkedHashMap<>();
  private final Map<Integer, Integer> usedInArea = new HashMap<>();

  Roster(ReadyTopology topology, Siting siting, boolean dispatchers, int videoServers, long seed) {
    this.topology = topology;
    add(Role.ORIGIN, "origin", new Spot(Site.NO_AREA, siting.origin()));
    addAll(Role.EDGE, siting.edges());
    add(Role.DIRECTORY, "directory", new Spot(Site.NO_AREA, siting.directory()));
    addAll(Role.CLIENT, siting.clients(seed));
    if (dispatchers) {
      addAll(Role.DISPATCHER, siting.dispatchers());
    }
    List<Spot> centres = videoServers > 1 ? siting.dispatchers() : List.of();
    for (int number = 2; number <= videoServers; number++) {
      int router = centres.get((number - 2) % centres.size()).router();
      add(Role.VIDEO_SERVER, "video-server-" + number, new Spot(Site.NO_AREA, router));
    }
  }

  List<Site> sites() {
    return sites;
  }

  /** The routers that have hosts, by {@link Site#place}. */
  List<Integer> routers() {
    return List.copyOf(placeOfRouter.keySet());
  }

  private void addAll(Role role, List<Spot> spots) {
    for (int i = 0; i < spots.size(); i++) {
      add(role, role.label() + "-" + (i + 1), spots.get(i));
    }
  }

  private void add(Role role, String name, Spot spot) {
    int base = spot.area() == Site.NO_AREA ? BEFORE_ORIGIN : FIRST_AREA + spot.area() * AREA_SIZE;
    int address = base + usedInArea.merge(spot.area(), 1, Integer::sum);
    int place = placeOfRouter.computeIfAbsent(spot.router(), router -> placeOfRouter.size());
    sites.add(
        new Site(
            sites.size(),
            name,
            role,
            spot.area(),
            address,
            topology.routers().get(spot.router()).name(),
            place));
  }
}
