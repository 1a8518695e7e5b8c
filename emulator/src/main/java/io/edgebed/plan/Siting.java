package io.edgebed.plan;

import io.edgebed.input.BadInputException;
import io.edgebed.network.NetworkSpec;
import io.edgebed.scenario.NetworkKeys;
import io.edgebed.scenario.SiteKeys;
import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.topology.ReadyTopology;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses each host's router, by rules that work on any topology, where the user has named none.
 */
final class Siting {
  /** Beyond this many routers, an even sample of them stands for the rest. */
  private static final int MOST_CANDIDATES = 1500;

  private final Settings settings;
  private final RouterNames names;
  private final SiteList listed;

  /** The routers that can get a host. A place is an index into this list. */
  private final List<Integer> routers;

  private final List<Integer> places;
  private final int[][] delay;
  private final int origin;
  private final List<Spot> centres;
  private final List<List<Integer>> members = new ArrayList<>();

  Siting(ReadyTopology topology, Settings settings) {
    this.settings = settings;
    names = new RouterNames(topology);
    listed =
        settings
            .find(SiteKeys.FILE)
            .map(file -> SiteList.read(Path.of(file), names))
            .orElse(SiteList.NONE);
    refuseTooMany();
    routers = candidates(topology.routers().size());
    places = IntStream.range(0, routers.size()).boxed().toList();
    delay =
        new PathTable(
                NetworkSpec.builder(topology).metric(settings.get(NetworkKeys.ROUTING)).build(),
                routers)
            .delayMicros;
    origin =
        named(SiteKeys.ORIGIN)
            .orElseGet(() -> routers.get(Medians.choose(1, places, places, delay).get(0)));
    centres = listed.edges().isEmpty() ? chooseCentres() : listed.edges();
    dealRoutersToAreas();
  }

  int origin() {
    return origin;
  }

  int directory() {
    return named(SiteKeys.DIRECTORY).orElse(origin);
  }

  /** Area by area. They keep off the origin's router while their area has others. */
  List<Spot> edges() {
    if (!listed.edges().isEmpty()) {
      return listed.edges();
    }
    int count = settings.get(SiteKeys.EDGES_PER_AREA);
    List<Spot> edges = new ArrayList<>();
    for (Spot centre : centres) {
      List<Integer> area = members.get(centre.area());
      List<Integer> free = area.stream().filter(place -> routers.get(place) != origin).toList();
      if (settings.get(SiteKeys.EDGES_AT).equals("centre")) {
        edges.addAll(Collections.nCopies(count, centre));
      } else {
        Medians.choose(count, free.isEmpty() ? area : free, area, delay)
            .forEach(place -> edges.add(new Spot(centre.area(), routers.get(place))));
      }
    }
    return edges;
  }

  /** Each area's most central router. */
  List<Spot> dispatchers() {
    return IntStream.range(0, members.size())
        .mapToObj(
            area ->
                listed.edges().isEmpty()
                    ? centres.get(area)
                    : new Spot(
                        area,
                        routers.get(
                            Medians.choose(1, members.get(area), members.get(area), delay).get(0))))
        .toList();
  }

  List<Spot> clients(long seed) {
    if (!listed.clients().isEmpty()) {
      return listed.clients().stream()
          .map(
              spot ->
                  spot.area() == Site.NO_AREA
                      ? new Spot(areaOf(placeOf(spot.router())), spot.router())
                      : spot)
          .toList();
    }
    Random random = Seeds.random(seed, "clients");
    List<List<Integer>> shuffled = members.stream().<List<Integer>>map(ArrayList::new).toList();
    shuffled.forEach(area -> Collections.shuffle(area, random));
    List<Spot> clients = new ArrayList<>();
    for (int i = 0; i < settings.get(SiteKeys.CLIENTS); i++) {
      List<Integer> area = shuffled.get(i % shuffled.size());
      clients.add(
          new Spot(i % shuffled.size(), routers.get(area.get(i / shuffled.size() % area.size()))));
    }
    return clients;
  }

  private void refuseTooMany() {
    long edges =
        listed.edges().isEmpty()
            ? (long) settings.get(SiteKeys.AREAS) * settings.get(SiteKeys.EDGES_PER_AREA)
            : listed.edges().size();
    long clients =
        listed.clients().isEmpty() ? settings.get(SiteKeys.CLIENTS) : listed.clients().size();
    if (edges + clients > SiteKeys.MOST_HOSTS) {
      Key<?> ruled = edges > clients ? SiteKeys.EDGES_PER_AREA : SiteKeys.CLIENTS;
      throw settings.refuse(
          listed.equals(SiteList.NONE) ? ruled : SiteKeys.FILE,
          edges
              + " edges and "
              + clients
              + " clients are more than the limit of "
              + SiteKeys.MOST_HOSTS
              + ". Use fewer; one client can play many viewings at once.");
    }
  }

  private List<Integer> candidates(int routerCount) {
    int count = Math.min(routerCount, MOST_CANDIDATES);
    SortedSet<Integer> chosen = new TreeSet<>();
    IntStream.range(0, count).forEach(i -> chosen.add((int) ((long) i * routerCount / count)));
    Stream.concat(listed.edges().stream(), listed.clients().stream())
        .forEach(spot -> chosen.add(spot.router()));
    if (chosen.size() > 3 * MOST_CANDIDATES) {
      throw settings.refuse(
          SiteKeys.FILE, "the sites are on too many routers. Keep to " + 2 * MOST_CANDIDATES + ".");
    }
    return List.copyOf(chosen);
  }

  private Optional<Integer> named(Key<String> key) {
    return settings
        .find(key)
        .map(
            name ->
                BadInputException.at(
                    settings.location(key), key.path(), () -> names.indexOf(name)));
  }

  /** Greedy centres, then a few rounds that move each to the middle of its area (k-medoids). */
  private List<Spot> chooseCentres() {
    List<Integer> chosen =
        new ArrayList<>(Medians.choose(settings.get(SiteKeys.AREAS), places, places, delay));
    for (int round = 0; round < 5; round++) {
      Map<Integer, List<Integer>> byCentre =
          places.stream()
              .collect(
                  Collectors.groupingBy(
                      place ->
                          chosen.contains(place)
                              ? place
                              : Collections.min(
                                  chosen,
                                  Comparator.comparingInt(centre -> delay[centre][place]))));
      chosen.replaceAll(
          centre -> {
            List<Integer> area = Objects.requireNonNull(byCentre.get(centre));
            return Medians.choose(1, area, area, delay).get(0);
          });
    }
    return IntStream.range(0, chosen.size())
        .mapToObj(area -> new Spot(area, routers.get(chosen.get(area))))
        .toList();
  }

  private void dealRoutersToAreas() {
    centres.stream().map(Spot::area).distinct().forEach(area -> members.add(new ArrayList<>()));
    places.forEach(place -> members.get(areaOf(place)).add(place));
    // Areas that share a centre leave the later ones with no router of their own.
    centres.stream()
        .filter(centre -> members.get(centre.area()).isEmpty())
        .forEach(centre -> members.get(centre.area()).add(placeOf(centre.router())));
  }

  private int areaOf(int place) {
    return Collections.min(
            centres,
            Comparator.comparingInt(
                centre ->
                    centre.router() == routers.get(place)
                        ? -1
                        : delay[placeOf(centre.router())][place]))
        .area();
  }

  private int placeOf(int router) {
    return Collections.binarySearch(routers, router);
  }
}
