package io.edgebed.network;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.Suggestions;
import io.edgebed.topology.ReadyTopology;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Numbers a network's link directions and works out each one's model over time. */
final class LinkTable {
  private final List<String> nodes = new ArrayList<>();
  private final List<LinkDirection> links = new ArrayList<>();
  private final Map<List<Integer>, Integer> parallels = new HashMap<>();
  private final Map<Map<String, String>, LinkChange> attributeChanges = new HashMap<>();
  private final int routers;

  LinkTable(ReadyTopology topology, List<HostSpec> hosts) {
    routers = topology.routers().size();
    if (routers > Addresses.MOST_ROUTERS) {
      throw new BadInputException(
          Location.of(topology.name()),
          "a network can have at most " + Addresses.MOST_ROUTERS + " routers.");
    }
    topology.routers().forEach(router -> nodes.add(router.name()));
    for (ReadyTopology.Link link : topology.links()) {
      add(
          link.source(),
          link.target(),
          model(link.forward(), link.location()),
          model(link.backward(), link.location()));
    }
    addHosts(hosts);
  }

  List<LinkDirection> links() {
    return List.copyOf(links);
  }

  void override(LinkSelector selector, LinkChange change, Location location) {
    for (int id : select(selector, location)) {
      LinkDirection old = links.get(id);
      links.set(
          id,
          direction(id, old.fromNode(), old.toNode(), old.parallel(), change.applyTo(old.model())));
    }
  }

  List<LinkUpdate> updates(List<LinkEvent> events) {
    List<LinkUpdate> updates = new ArrayList<>();
    Map<Integer, LinkUpdate> latest = new HashMap<>();
    for (LinkEvent event : events.stream().sorted(Comparator.comparing(LinkEvent::time)).toList()) {
      for (int id : select(event.links(), event.location())) {
        LinkUpdate before =
            latest.getOrDefault(id, new LinkUpdate(Duration.ZERO, id, true, links.get(id).model()));
        LinkUpdate after =
            event.action() instanceof LinkEvent.Change change
                ? new LinkUpdate(
                    event.time(), id, before.up(), change.settings().applyTo(before.model()))
                : new LinkUpdate(
                    event.time(), id, event.action() instanceof LinkEvent.Up, before.model());
        latest.put(id, after);
        updates.add(after);
      }
    }
    return List.copyOf(updates);
  }

  private List<Integer> select(LinkSelector selector, Location location) {
    return BadInputException.at(location, "link", () -> selector.select(links, routers));
  }

  private void addHosts(List<HostSpec> hosts) {
    Map<String, Integer> routerIndex = new HashMap<>();
    for (int i = 0; i < routers; i++) {
      routerIndex.put(nodes.get(i), i);
    }
    Set<String> names = new HashSet<>();
    Set<Integer> addresses = new HashSet<>();
    for (HostSpec host : hosts) {
      Integer router = routerIndex.get(host.router());
      if (router == null) {
        throw new IllegalArgumentException(
            "there is no router '%s'. %s"
                .formatted(
                    host.router(), Suggestions.hint(host.router(), nodes.subList(0, routers))));
      }
      if (!names.add(host.name())) {
        throw new IllegalArgumentException("two hosts are named '" + host.name() + "'.");
      }
      if (!addresses.add(host.address())) {
        throw new IllegalArgumentException(
            "two hosts have the address " + Addresses.format(host.address()) + ".");
      }
      nodes.add(host.name());
      add(nodes.size() - 1, router, host.uplink(), host.downlink());
    }
  }

  private void add(int from, int to, LinkModel forward, LinkModel backward) {
    List<Integer> ends = List.of(Math.min(from, to), Math.max(from, to));
    int parallel = parallels.merge(ends, 1, Integer::sum) - 1;
    links.add(direction(links.size(), from, to, parallel, forward));
    links.add(direction(links.size(), to, from, parallel, backward));
  }

  private LinkDirection direction(int id, int from, int to, int parallel, LinkModel model) {
    boolean backbone = from < routers && to < routers;
    return new LinkDirection(
        id, from, to, nodes.get(from), nodes.get(to), parallel, backbone, model);
  }

  private LinkModel model(ReadyTopology.Direction given, Location location) {
    LinkChange further =
        attributeChanges.computeIfAbsent(given.attributes(), all -> settingsIn(all, location));
    return BadInputException.at(
        location,
        "link",
        () ->
            further.applyTo(
                LinkSettings.edit(
                    LinkModel.IDEAL,
                    draft -> {
                      draft.limit(given.bandwidth(), null);
                      draft.delay = given.delay();
                      draft.loss = given.loss();
                      draft.weight = given.weight();
                    })));
  }

  /** Files carry attributes for other tools too. Those that the topology has read are left out. */
  private static LinkChange settingsIn(Map<String, String> attributes, Location location) {
    Set<String> alreadyRead = Set.of("bandwidth", "delay", "loss", "weight");
    Map<String, String> settings = new TreeMap<>();
    attributes.forEach(
        (key, value) -> {
          if (LinkModel.isKey(key)
              && !value.isBlank()
              && !alreadyRead.contains(key.toLowerCase(Locale.ROOT))) {
            settings.put(key, value);
          }
        });
    return settings.isEmpty()
        ? LinkChange.NONE
        : LinkChange.of(settings, Path.of(location.source()).resolveSibling(""), location);
  }
}
