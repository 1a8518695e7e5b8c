package io.edgebed.node.vcdn;

import io.edgebed.node.Node;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.directory.StatusReporter;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.node.push.TreePush;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.ContentStore;
import io.edgebed.node.server.ViewerStream;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.vcdn.CostTable;
import io.edgebed.schemes.vcdn.ProxyRule;
import io.edgebed.schemes.vcdn.ProxyRule.Action;
import io.edgebed.schemes.vcdn.ProxyRule.Decision;
import io.edgebed.schemes.vcdn.ProxyRule.Need;
import io.edgebed.schemes.vcdn.ProxyRule.Option;
import io.edgebed.schemes.vcdn.ProxyState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Applies the {@link ProxyRule} to each title that a proxy is serving, and carries out the result.
 */
final class Decider {
  /** The time for handed-off viewers to show in their new proxy's reports, besides a segment. */
  private static final int HEARTBEATS_TO_SHOW = 2;

  private final Node node;
  private final Presence presence;
  private final CostTable table;
  private final ContentStore store;
  private final ContentServer server;
  private final Activity activity;
  private final HandOffs handOffs;
  private final Map<Title, Long> heldUntil = new HashMap<>();

  /** Those unanswered, and those so recent that the cost table does not show their viewers yet. */
  private final List<Offer> offers = new ArrayList<>();

  Decider(Node node, Activity activity, HandOffs handOffs) {
    this.node = node;
    this.presence = Presence.of(node);
    this.table = presence.table();
    this.store = ContentStore.of(node);
    this.server = ContentServer.of(node);
    this.activity = activity;
    this.handOffs = handOffs;
  }

  void hold(Title title) {
    heldUntil.put(title, node.clock().elapsed() + node.setting(VcdnKeys.HOLD).toNanos());
  }

  boolean isMovingAway() {
    return offers.stream()
        .anyMatch(offer -> offer.open && offer.reason == Reason.MOVE && node.is(Role.EDGE));
  }

  boolean isUnused(Title title) {
    return isSettled(title)
        && server.viewers().stream().noneMatch(viewer -> viewer.title().equals(title));
  }

  private boolean isSettled(Title title) {
    return heldUntil.getOrDefault(title, 0L) <= node.clock().elapsed()
        && offers.stream().noneMatch(offer -> offer.open && offer.title.equals(title));
  }

  void decide() {
    List.copyOf(offers).forEach(Offer::review);
    ProxyState self = presence.state().orElse(null);
    if (self == null) {
      return;
    }
    dropMoved();
    Map<Title, List<ViewerStream>> audiences =
        staying()
            .filter(viewer -> viewer.remainingBytes() > 0)
            .collect(
                Collectors.groupingBy(
                    ViewerStream::title, LinkedHashMap::new, Collectors.toList()));
    List<Title> busiestFirst =
        audiences.entrySet().stream()
            .sorted(Comparator.comparingInt(each -> -each.getValue().size()))
            .map(Map.Entry::getKey)
            .toList();
    for (Title title : busiestFirst) {
      if (store.holds(title) && isSettled(title) && LiveFeed.hasAired(node, title)) {
        decide(self, title, Objects.requireNonNull(audiences.get(title)));
      }
    }
  }

  private void decide(ProxyState self, Title title, List<ViewerStream> viewers) {
    double otherWork =
        staying()
            .filter(viewer -> !viewer.title().equals(title))
            .mapToDouble(Decider::secondsLeft)
            .max()
            .orElse(0);
    var rule =
        new ProxyRule(
            node.setting(VcdnKeys.HYSTERESIS),
            new Option(self.proxy(), costsOf(self), 0, self.runningPerSecond(), otherWork, 0),
            candidates(title).map(other -> optionOf(self, other, title)).toList(),
            viewers.stream()
                .map(
                    v ->
                        new Need(
                            UrnMapper.regionOf(v.address(), node),
                            (double) v.remainingBytes(),
                            secondsLeft(v)))
                .toList());
    long excess = staying().count() - server.streams() - presence.spareStreams();
    Decision decision =
        excess > 0 ? rule.relieve((int) Math.max(excess, viewers.size() / 2)) : rule.decide();
    Reason reason =
        excess > 0
            ? Reason.OVERLOAD
            : decision.action() == Action.MOVE ? Reason.MOVE : Reason.REPLICATE;
    decision
        .handOffs()
        .forEach(
            (proxy, chosen) ->
                new Offer(title, proxy, chosen.stream().map(viewers::get).toList(), reason).send());
  }

  /**
   * On leaving the pool: gives each title that has no other copy to the nearest proxy with room.
   */
  void bequeath() {
    for (Title title : store.replicas()) {
      presence
          .state()
          .filter(
              self ->
                  table.pool().stream()
                      .noneMatch(
                          other -> other.proxy() != self.proxy() && table.holds(other, title)))
          .flatMap(
              self ->
                  candidates(title)
                      .min(Comparator.comparingInt(other -> self.proxyHops().get(other.proxy()))))
          .ifPresent(heir -> new Offer(title, heir.proxy(), List.of(), Reason.LAST_COPY).send());
    }
  }

  private Stream<ProxyState> candidates(Title title) {
    return table.pool().stream()
        .filter(other -> other.proxy() != node.site().id())
        .filter(
            other ->
                table.holds(other, title)
                    || (other.proxy() != node.cdn().origin().id()
                        && other.roomBytes() >= title.bytes()));
  }

  private Option optionOf(ProxyState self, ProxyState other, Title title) {
    long busyUntil = other.busyUntil();
    int spare = other.spareStreams();
    for (Offer offer : offers) {
      if (offer.proxy == other.proxy()) {
        busyUntil = Math.max(busyUntil, offer.busyUntil);
        spare -= offer.viewers.size();
      }
    }
    double busySeconds = Math.max(0, busyUntil - node.clock().elapsed()) / 1e9;
    return new Option(
        other.proxy(),
        costsOf(other),
        table.transferCost(self, other, title),
        other.runningPerSecond(),
        busySeconds,
        spare);
  }

  private List<Double> costsOf(ProxyState proxy) {
    return IntStream.range(0, proxy.regionHops().size())
        .mapToObj(region -> table.costPerByte(proxy, region))
        .toList();
  }

  private Stream<ViewerStream> staying() {
    Set<ViewerStream> offered =
        offers.stream()
            .filter(offer -> offer.open)
            .flatMap(offer -> offer.viewers.stream())
            .collect(Collectors.toSet());
    return server.viewers().stream()
        .filter(viewer -> !offered.contains(viewer) && !handOffs.isLeaving(viewer));
  }

  private static double secondsLeft(ViewerStream viewer) {
    return viewer.title().nanosOf(viewer.remainingBytes()) / 1e9;
  }

  /** Deletes the titles that have moved, once their viewers have followed. */
  private void dropMoved() {
    for (Title title : store.replicas()) {
      if (!presence.offers(title) && !presence.mayDrop(title)) {
        presence.setOffered(title, true);
      } else if (!presence.offers(title)
          && server.viewers().stream().noneMatch(viewer -> viewer.title().equals(title))) {
        store.drop(title);
      }
    }
  }

  private enum Reason {
    REPLICATE("replicate"),
    MOVE("move"),
    OVERLOAD("replicate on overload"),
    LAST_COPY("pass on the last copy");

    final String label;

    Reason(String label) {
      this.label = label;
    }
  }

  /** A request that another proxy take a title, and then some of its viewers. */
  private final class Offer {
    final Title title;
    final int proxy;
    final List<ViewerStream> viewers;
    final Reason reason;
    final long busyUntil;
    boolean open = true;
    private final HttpConnection connection;
    private long shownAt;

    Offer(Title title, int proxy, List<ViewerStream> viewers, Reason reason) {
      this.title = title;
      this.proxy = proxy;
      this.viewers = viewers;
      this.reason = reason;
      this.busyUntil =
          node.clock().elapsed()
              + title.nanosOf(
                  viewers.stream().mapToLong(ViewerStream::remainingBytes).max().orElse(0));
      this.connection =
          node.host()
              .connect(node.cdn().site(proxy).address(), node.setting(TreePush.TIMEOUT).toNanos());
    }

    void send() {
      offers.add(this);
      activity.begin();
      connection.send(
          Request.post("/" + Intake.FOLDER + "/" + title.name(), Payload.EMPTY),
          HttpConnection.Listener.of(
              response -> close(response.status() == Response.OK), failure -> close(false)));
    }

    void review() {
      if (open && !table.has(proxy)) {
        close(false);
      } else if (!open && shownAt <= node.clock().elapsed()) {
        offers.remove(this);
      }
    }

    private void close(boolean accepted) {
      open = false;
      connection.close();
      activity.end();
      if (!accepted) {
        node.recorder().count("offers_declined", 1);
        offers.remove(this);
        return;
      }
      shownAt =
          node.clock().elapsed()
              + node.setting(PlayerKeys.SEGMENT).toNanos()
              + HEARTBEATS_TO_SHOW * node.setting(StatusReporter.HEARTBEAT).toNanos();
      hold(title);
      // A move also takes the viewers who came during the transfer.
      List<ViewerStream> going =
          reason == Reason.MOVE
              ? server.viewers().stream().filter(viewer -> viewer.title().equals(title)).toList()
              : viewers;
      handOffs.send(going, proxy);
      if (reason == Reason.MOVE && presence.mayDrop(title)) {
        presence.setOffered(title, false);
      }
      node.recorder()
          .event(
              MovingReplicas.DECISION_EVENT + reason.label,
              title.name() + " to " + node.cdn().site(proxy).name(),
              going.size());
    }
  }
}
