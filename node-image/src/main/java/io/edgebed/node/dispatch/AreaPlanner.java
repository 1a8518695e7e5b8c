package io.edgebed.node.dispatch;

import io.edgebed.node.Node;
import io.edgebed.node.directory.ServerStatus;
import io.edgebed.node.directory.StatusReporter;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Demand;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.placement.Reallocation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Estimates popularity in one area from its requests, and steers its servers to an allocation. */
final class AreaPlanner {
  private final Node node;
  private final List<Site> area;
  private final ServerStatus status;

  /** Requests by title, the older ones fading. They start as one period of the expected demand. */
  private final double[] requests;

  /** What each live server should hold. Empty until the servers have had time to report. */
  private final Map<Site, BitSet> allocation = new LinkedHashMap<>();

  private final Set<Site> unanswered = new HashSet<>();
  private boolean requestedLately;

  AreaPlanner(Node node, List<Site> area) {
    this.node = node;
    this.area = area;
    this.status = ServerStatus.of(node);
    int id = area.get(0).area();
    Demand demand = node.deployment().demand();
    double share =
        node.cdn().sites(Role.CLIENT).stream()
            .filter(c -> c.area() == id)
            .mapToDouble(c -> demand.siteShares().get(c.id()))
            .sum();
    double expected =
        Math.max(
            1,
            demand.viewingsPerSecond() * share * node.setting(Reallocating.EVERY).toNanos() / 1e9);
    double memory = node.setting(Reallocating.MEMORY);
    requests =
        demand.titleShares().stream().mapToDouble(title -> title * expected * memory).toArray();
    status.onRequest(
        (client, title) -> {
          if (client.area() == id) {
            requests[title.id()]++;
            requestedLately = true;
          }
        });
  }

  void start() {
    node.every(node.setting(Reallocating.EVERY).toNanos(), this::review);
    node.host()
        .after(
            status.silenceNanos(),
            () -> {
              area.forEach(server -> allocation.put(server, status.titlesOn(server)));
              node.every(node.setting(StatusReporter.HEARTBEAT).toNanos(), this::steer);
            });
  }

  private void review() {
    if (!requestedLately) {
      return;
    }
    requestedLately = false;
    if (!allocation.isEmpty()) {
      List<Site> servers = List.copyOf(allocation.keySet());
      Reallocation again = reallocation(servers);
      if (again.isDue(List.copyOf(allocation.values()), Arrays.stream(requests).sum())) {
        adopt(servers, again);
        steer();
      }
    }
    double memory = node.setting(Reallocating.MEMORY);
    Arrays.setAll(requests, title -> requests[title] * memory);
  }

  private Reallocation reallocation(List<Site> servers) {
    double total = Arrays.stream(requests).sum();
    List<Double> shares = Arrays.stream(requests).mapToObj(count -> count / total).toList();
    return new Reallocation(node.cdn(), servers, shares, node.deployment().settings());
  }

  private void adopt(List<Site> servers, Reallocation again) {
    List<BitSet> held = servers.stream().map(status::titlesOn).toList();
    List<BitSet> next = again.from(held);
    allocation.clear();
    for (int i = 0; i < servers.size(); i++) {
      allocation.put(servers.get(i), next.get(i));
    }
    String name = "area " + (area.get(0).area() + 1);
    node.recorder().event(Reallocating.EVENT, name, (double) again.bytesToFetch(held, next));
    node.recorder()
        .event(
            Reallocating.FROM_SCRATCH_EVENT,
            name,
            (double) again.bytesToFetch(held, again.fromScratch()));
  }

  private void steer() {
    List<Site> live = area.stream().filter(status::alive).toList();
    if (live.isEmpty()) {
      return;
    }
    if (!live.equals(List.copyOf(allocation.keySet()))) {
      adopt(live, reallocation(live));
    }
    var awaited = new BitSet();
    live.forEach(server -> awaited.or(lacking(server)));
    for (Site server : live) {
      if (status.titlesOn(server).equals(allocation.get(server))) {
        continue;
      }
      Orders orders = ordersFor(server, awaited);
      if (!orders.isEmpty() && unanswered.add(server)) {
        send(server, orders);
      }
    }
  }

  private BitSet lacking(Site server) {
    var lacking = (BitSet) Objects.requireNonNull(allocation.get(server)).clone();
    lacking.andNot(status.titlesOn(server));
    return lacking;
  }

  /** A surplus copy stays until the title's new ones are in place, unless its room is needed. */
  private Orders ordersFor(Site server, BitSet awaited) {
    Cdn cdn = node.cdn();
    BitSet wanted = Objects.requireNonNull(allocation.get(server));
    BitSet surplus = status.titlesOn(server);
    surplus.andNot(wanted);
    long bytes =
        IntStream.concat(wanted.stream(), surplus.stream())
            .mapToLong(id -> cdn.title(id).bytes())
            .sum();
    if (bytes <= cdn.edgeStorage().bytes()) {
      surplus.andNot(awaited);
    }
    Map<Title, Site> fetches = new LinkedHashMap<>();
    lacking(server).stream()
        .mapToObj(cdn::title)
        .sorted(Comparator.comparingDouble(title -> -requests[title.id()]))
        .forEachOrdered(
            title ->
                fetches.put(
                    title, status.nearest(server, source -> status.canServe(source, title))));
    return new Orders(fetches, surplus.stream().mapToObj(cdn::title).toList());
  }

  private void send(Site server, Orders orders) {
    HttpConnection connection = node.host().connect(server.address(), status.silenceNanos());
    Runnable over =
        () -> {
          connection.close();
          unanswered.remove(server);
        };
    connection.send(
        orders.toRequest(),
        HttpConnection.Listener.of(response -> over.run(), reason -> over.run()));
  }
}
