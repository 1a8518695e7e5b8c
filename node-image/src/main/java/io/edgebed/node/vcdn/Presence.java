package io.edgebed.node.vcdn;

import io.edgebed.node.Node;
import io.edgebed.node.directory.StatusReporter;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.ContentStore;
import io.edgebed.node.server.ViewerStream;
import io.edgebed.node.vcdn.Messages.Listing;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.vcdn.CostTable;
import io.edgebed.schemes.vcdn.Prices;
import io.edgebed.schemes.vcdn.ProxyState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A server's place in the pool of proxies: what it has measured, what it offers, and saying so. */
final class Presence {
  private final Node node;
  private final ContentStore store;
  private final ContentServer server;
  private final Member member;
  private final double servicePerByte;
  private final double runningPerSecond;
  private final int overloadAbove;
  private final SortedSet<Integer> recordings = new TreeSet<>();
  private final List<Listing> recorded = new ArrayList<>();
  private final Set<Title> withdrawn = new HashSet<>();
  private HopProbes.@Nullable Hops hops;
  private boolean inPool = true;
  private boolean running = true;

  private Presence(Node node) {
    this.node = node;
    store = ContentStore.of(node);
    server = ContentServer.of(node);
    member = new Member(node, this::state, recorded);
    Settings settings = node.deployment().settings();
    servicePerByte = new Prices(settings).servicePerByte(node.site());
    runningPerSecond = new Prices(settings).runningPerSecond(node.site());
    overloadAbove =
        settings
            .find(ContentServer.STREAM_LIMIT)
            .filter(limit -> node.is(Role.EDGE))
            .map(limit -> (int) Math.max(1, Math.round(limit * settings.get(VcdnKeys.OVERLOAD))))
            .orElse(Integer.MAX_VALUE);
    store.onChange(
        title -> {
          withdrawn.remove(title);
          changed();
        });
    node.onPrepare(
        preparation -> {
          if (inPool) {
            measure(() -> member.register(preparation));
          } else {
            preparation.done();
          }
        });
    node.onPlay(
        () -> {
          if (hops == null) {
            probe();
          }
          node.every(node.setting(StatusReporter.HEARTBEAT).toNanos(), this::changed);
          node.every(node.setting(VcdnKeys.PROBE_EVERY).toNanos(), this::probe);
        });
  }

  static Presence of(Node node) {
    return node.part(Presence.class, Presence::new);
  }

  CostTable table() {
    return member.table();
  }

  /** Nothing while it is out of the pool, or has yet to measure its hops. */
  Optional<ProxyState> state() {
    HopProbes.Hops known = hops;
    if (!inPool || known == null) {
      return Optional.empty();
    }
    SortedSet<Integer> titles = new TreeSet<>(recordings);
    store.replicas().stream()
        .filter(title -> !withdrawn.contains(title))
        .forEach(title -> titles.add(title.id()));
    long needed =
        Stream.concat(
                server.viewers().stream().map(ViewerStream::title),
                recordings.stream().map(node.cdn()::title))
            .distinct()
            .mapToLong(Title::bytes)
            .sum();
    long busyUntil =
        server.viewers().stream()
            .mapToLong(v -> node.clock().elapsed() + v.title().nanosOf(v.remainingBytes()))
            .max()
            .orElse(0);
    return Optional.of(
        new ProxyState(
            node.site().id(),
            running,
            spareStreams(),
            node.cdn().edgeStorage().bytes() - needed,
            busyUntil,
            servicePerByte,
            runningPerSecond,
            known.toRegions(),
            known.toProxies(),
            List.copyOf(titles),
            List.copyOf(recordings)));
  }

  int spareStreams() {
    return overloadAbove - server.streams();
  }

  boolean inPool() {
    return inPool;
  }

  void join() {
    inPool = true;
    probe();
  }

  void leave() {
    inPool = false;
    if (hops != null) {
      member.report();
    }
  }

  boolean isRunning() {
    return running;
  }

  void setRunning(boolean now) {
    running = now;
    changed();
  }

  /** Whether it can go on serving a title. */
  boolean has(Title title) {
    return inPool && (store.holds(title) || keeps(title));
  }

  /** Whether it takes new viewers of a title. */
  boolean offers(Title title) {
    return has(title) && !withdrawn.contains(title);
  }

  void setOffered(Title title, boolean offered) {
    if (offered ? withdrawn.remove(title) : withdrawn.add(title)) {
      changed();
    }
  }

  /** Whether it is the title's origin proxy. */
  boolean keeps(Title title) {
    return recordings.contains(title.id());
  }

  /** Whether it may delete its copy. The origin never does. */
  boolean mayDrop(Title title) {
    return node.is(Role.EDGE) && !keeps(title) && table().isSpare(node.site().id(), title);
  }

  void willRecord(Title title) {
    recordings.add(title.id());
  }

  void hasRecorded(Listing listing) {
    recorded.add(listing);
    changed();
  }

  private void changed() {
    if (inPool && hops != null) {
      member.report();
    }
  }

  private void probe() {
    if (inPool) {
      measure(this::changed);
    }
  }

  private void measure(Runnable then) {
    HopProbes.measure(
        node,
        found -> {
          hops = found;
          for (int region = 0; region < found.toRegions().size(); region++) {
            node.recorder()
                .event(
                    MovingReplicas.HOPS_EVENT,
                    "area " + (region + 1),
                    found.toRegions().get(region));
          }
          then.run();
        });
  }
}
