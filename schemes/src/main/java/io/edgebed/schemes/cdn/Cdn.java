package io.edgebed.schemes.cdn;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.edgebed.units.ByteSize;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The hosts and the catalogue. Site 0 is the origin, and the edges follow it. Immutable. */
public final class Cdn {
  @JsonProperty private final List<Site> sites;
  @JsonProperty private final Distances distances;
  @JsonProperty private final List<Title> titles;
  @JsonProperty private final ByteSize edgeStorage;

  private final Map<Role, List<Site>> byRole;
  private final List<List<Site>> areas;
  private final Map<Integer, Site> byAddress = new HashMap<>();
  private final Map<String, Title> byName = new HashMap<>();

  @JsonCreator
  public Cdn(
      @JsonProperty("sites") List<Site> sites,
      @JsonProperty("distances") Distances distances,
      @JsonProperty("titles") List<Title> titles,
      @JsonProperty("edgeStorage") ByteSize edgeStorage) {
    this.sites = List.copyOf(sites);
    this.distances = distances;
    this.titles = List.copyOf(titles);
    this.edgeStorage = edgeStorage;
    this.byRole =
        sites.stream().collect(Collectors.groupingBy(Site::role, Collectors.toUnmodifiableList()));
    this.areas =
        List.copyOf(
            byRole.getOrDefault(Role.EDGE, List.of()).stream()
                .collect(
                    Collectors.groupingBy(
                        Site::area, TreeMap::new, Collectors.toUnmodifiableList()))
                .values());
    sites.forEach(site -> byAddress.put(site.address(), site));
    titles.forEach(title -> byName.put(title.name(), title));
  }

  public List<Site> sites() {
    return sites;
  }

  public List<Site> sites(Role role) {
    return byRole.getOrDefault(role, List.of());
  }

  public Site site(int id) {
    return sites.get(id);
  }

  public Optional<Site> siteAt(int address) {
    return Optional.ofNullable(byAddress.get(address));
  }

  public Site origin() {
    return sites.get(0);
  }

  public Site directory() {
    return sites(Role.DIRECTORY).get(0);
  }

  public List<Site> edges() {
    return sites(Role.EDGE);
  }

  /** The origin and the edges; a server's id is its index here too. */
  public List<Site> servers() {
    return sites.subList(0, 1 + edges().size());
  }

  /** The edges of each service area. */
  public List<List<Site>> areas() {
    return areas;
  }

  public Distances distances() {
    return distances;
  }

  public List<Title> titles() {
    return titles;
  }

  public Title title(int id) {
    return titles.get(id);
  }

  public Optional<Title> titleNamed(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** What each edge can store. The origin holds every title. */
  public ByteSize edgeStorage() {
    return edgeStorage;
  }
}
