package io.edgebed.node.vcdn;

import io.edgebed.node.Node;
import io.edgebed.node.directory.StatusReporter;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Response;
import io.edgebed.node.server.Reads;
import io.edgebed.node.vcdn.Messages.Listing;
import io.edgebed.node.vcdn.Messages.Report;
import io.edgebed.node.vcdn.Messages.Update;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.vcdn.LiveSchedule;
import io.edgebed.schemes.vcdn.ProxyState;
import io.edgebed.units.Durations;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Knows the titles, where they are and what the proxies cost, and pushes each change to every proxy
 * and mapper. A change of load alone waits for the next heartbeat. {@code GET /database} shows it
 * all.
 */
final class CentralDatabase {
  private static final int SILENT_PERIODS = 3;
  private static final int LISTINGS_PER_UPDATE = 2000;

  private final Node node;
  private final NavigableMap<Integer, ProxyState> proxies = new TreeMap<>();
  private final Map<String, Listing> listings = new LinkedHashMap<>();
  private final NavigableMap<Integer, Subscriber> subscribers = new TreeMap<>();

  /** Starts with every server, so that a restarted database can report one that died meanwhile. */
  private final NavigableMap<Integer, Long> heardAt = new TreeMap<>();

  private final NavigableSet<Integer> gone = new TreeSet<>();

  /** Before play, reports are answered once everyone knows of them. */
  private final List<Exchange> unanswered = new ArrayList<>();

  CentralDatabase(Node node) {
    this.node = node;
    LiveSchedule schedule = LiveFeed.scheduleOf(node);
    for (Title title : node.cdn().titles()) {
      String description =
          schedule
              .of(title.id())
              .map(live -> "Live at " + Durations.format(Duration.ofNanos(live.startNanos())) + ".")
              .orElse("From the library.");
      listings.put(title.name(), Listing.of(title, description));
    }
    node.route(Messages.DATABASE, this::serve);
    node.onPlay(
        () -> {
          node.cdn().servers().forEach(server -> heardAt.put(server.id(), node.clock().elapsed()));
          node.every(node.setting(StatusReporter.HEARTBEAT).toNanos(), this::tick);
        });
  }

  private void serve(Exchange exchange) {
    Optional<Site> member =
        node.cdn().siteAt(exchange.caller().address()).filter(site -> site.role() != Role.CLIENT);
    if (member.isPresent() && exchange.request().method().equals("POST")) {
      Messages.read(exchange, Report.class)
          .ifPresent(report -> hear(member.get(), report, exchange));
    } else if (!Reads.refuseOthers(exchange)) {
      var all =
          new Update(
              List.copyOf(proxies.values()), List.copyOf(gone), List.copyOf(listings.values()));
      exchange.respond(
          new Response(
              Response.OK, Map.of("content-type", "application/json"), Messages.write(all)));
    }
  }

  private void hear(Site member, Report report, Exchange exchange) {
    ProxyState state = report.state();
    if (state == null && member.role() != Role.DISPATCHER) {
      dismiss(member.id());
    } else {
      Subscriber known = subscribers.get(member.id());
      if (known == null || known.life != report.life()) {
        subscribers.put(member.id(), new Subscriber(member, report.life()));
      }
      if (state != null) {
        enter(state);
      }
    }
    for (Listing listing : report.recorded()) {
      // With two origin proxies, the first to finish describes the recording.
      if (Optional.ofNullable(listings.get(listing.name()))
          .filter(old -> old.description().startsWith("Live"))
          .isPresent()) {
        listings.put(listing.name(), listing);
        subscribers.values().forEach(subscriber -> subscriber.tell(listing));
      }
    }
    unanswered.add(exchange);
    answerIfSettled();
  }

  private void enter(ProxyState state) {
    heardAt.put(state.proxy(), node.clock().elapsed());
    gone.remove(state.proxy());
    ProxyState old = proxies.put(state.proxy(), state);
    if (!state.equals(old)) {
      announce(
          state.proxy(),
          old == null
              || !node.clock().playing()
              || !old.titles().equals(state.titles())
              || old.running() != state.running());
    }
  }

  private void dismiss(int proxy) {
    heardAt.remove(proxy);
    proxies.remove(proxy);
    subscribers.remove(proxy);
    gone.add(proxy);
    announce(proxy, true);
  }

  private void announce(int proxy, boolean urgent) {
    for (Subscriber subscriber : subscribers.values()) {
      subscriber.changedProxies.add(proxy);
      if (urgent) {
        subscriber.courier.wake();
      }
    }
  }

  private void tick() {
    long silentSince =
        node.clock().elapsed() - SILENT_PERIODS * node.setting(StatusReporter.HEARTBEAT).toNanos();
    new TreeMap<>(heardAt)
        .forEach(
            (proxy, time) -> {
              if (time < silentSince) {
                dismiss(proxy);
              }
            });
    subscribers.values().stream()
        .filter(each -> !each.changedProxies.isEmpty())
        .forEach(each -> each.courier.wake());
  }

  private void answerIfSettled() {
    if (node.clock().playing()
        || subscribers.values().stream().allMatch(each -> each.courier.isIdle())) {
      List<Exchange> due = List.copyOf(unanswered);
      unanswered.clear();
      due.forEach(exchange -> exchange.respond(Response.of(Response.OK)));
    }
  }

  /** A member, and what it has yet to be told. It starts out needing everything. */
  private final class Subscriber {
    final Site site;
    final long life;
    final Courier courier;
    final NavigableSet<Integer> changedProxies = new TreeSet<>(proxies.keySet());
    final Deque<Listing> changedListings = new ArrayDeque<>();

    Subscriber(Site site, long life) {
      this.site = site;
      this.life = life;
      this.courier = new Courier(node, site, Messages.UPDATES, this::nextUpdate, this::pushed);
      changedProxies.addAll(gone);
      listings.values().forEach(this::tell);
      courier.wake();
    }

    void tell(Listing listing) {
      if (site.role() == Role.DISPATCHER) {
        changedListings.add(listing);
        courier.wake();
      }
    }

    private Update nextUpdate() {
      List<Listing> some = new ArrayList<>();
      while (some.size() < LISTINGS_PER_UPDATE && !changedListings.isEmpty()) {
        some.add(changedListings.remove());
      }
      if (!changedListings.isEmpty()) {
        courier.wake();
      }
      var update =
          new Update(
              changedProxies.stream().filter(proxies::containsKey).map(proxies::get).toList(),
              changedProxies.stream().filter(gone::contains).toList(),
              some);
      changedProxies.clear();
      node.recorder().count("database_pushes", 1);
      return update;
    }

    private void pushed(boolean arrived) {
      if (!arrived) {
        // Its next report subscribes it afresh, which makes good whatever was lost.
        subscribers.remove(site.id(), this);
      }
      answerIfSettled();
    }
  }
}
