package io.edgebed.node.broadcast;

import io.edgebed.node.Node;
import io.edgebed.node.host.ByteRange;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.node.host.Scheduler;
import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Title;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A client host as a source for later viewers. {@code GET /patch/NAME} gives a bitmap of the whole
 * segments that it holds, and with a range gives their bytes. The host is listed in the directory
 * from when a viewer has the first segment until that viewer's playback ends.
 */
final class PeerCache {
  private static final String FOLDER = "patch";

  private final Node node;
  private final boolean faulty;
  private final Map<Programme, List<Holdings>> shared = new HashMap<>();
  private final Map<Programme, Scheduler.Timer> renewals = new HashMap<>();
  private final Set<Exchange.Caller> served = new HashSet<>();
  private final Set<Integer> distrusted = new HashSet<>();

  private PeerCache(Node node) {
    this.node = node;
    this.faulty =
        Seeds.random(node.deployment().seed(), "faulty " + node.site().id()).nextDouble()
            < node.setting(BroadcastKeys.FAULTY);
    node.route(FOLDER, this::serve);
  }

  static PeerCache of(Node node) {
    return node.part(PeerCache.class, PeerCache::new);
  }

  static String pathOf(Title title) {
    return "/" + FOLDER + "/" + title.name();
  }

  void share(Holdings holdings) {
    Programme programme = holdings.programme();
    shared.computeIfAbsent(programme, unused -> new ArrayList<>()).add(holdings);
    if (!renewals.containsKey(programme)) {
      renew(programme);
    }
  }

  void withdraw(Holdings holdings) {
    Programme programme = holdings.programme();
    List<Holdings> ofTitle = Objects.requireNonNull(shared.get(programme));
    ofTitle.remove(holdings);
    if (ofTitle.isEmpty()) {
      shared.remove(programme);
      Objects.requireNonNull(renewals.remove(programme)).cancel();
      DirectoryClient.of(node).leave(programme.title());
    }
  }

  /** Remembers a peer that sent wrong bytes, for all of this host's later viewings. */
  void distrust(int address) {
    distrusted.add(address);
    node.recorder().count("peers_distrusted", 1);
  }

  boolean distrusts(int address) {
    return distrusted.contains(address);
  }

  private void renew(Programme programme) {
    Duration lease = node.setting(BroadcastKeys.LEASE);
    DirectoryClient.of(node).register(programme.title(), lease);
    renewals.put(programme, node.host().after(lease.toNanos() / 3, () -> renew(programme)));
  }

  private void serve(Exchange exchange) {
    Request request = exchange.request();
    Programme programme = Lineup.of(node).at(request.path()).orElse(null);
    List<Holdings> ofTitle = programme == null ? null : shared.get(programme);
    if (programme == null || ofTitle == null || !request.method().equals("GET")) {
      exchange.respond(Response.of(Response.NOT_FOUND));
      return;
    }
    if (!admit(exchange.caller())) {
      exchange.respond(Response.of(Response.UNAVAILABLE));
      return;
    }
    Optional<ByteRange> range =
        ByteRange.requested(request.headers().get("range"), programme.title().bytes());
    if (range.isPresent()) {
      send(exchange, programme, ofTitle, range.get());
    } else {
      var segments = new BitSet();
      ofTitle.forEach(holdings -> segments.or(holdings.wholeSegments()));
      exchange.respond(Response.ok(Payload.of(segments.toByteArray())));
    }
  }

  private boolean admit(Exchange.Caller caller) {
    if (served.size() < node.setting(BroadcastKeys.UPLOADS) && served.add(caller)) {
      caller.onClose(() -> served.remove(caller));
    }
    return served.contains(caller);
  }

  private void send(
      Exchange exchange, Programme programme, List<Holdings> ofTitle, ByteRange range) {
    boolean held =
        range.length() > 0
            && IntStream.rangeClosed(
                    programme.chunkAt(range.offset()), programme.chunkAt(range.end() - 1))
                .allMatch(chunk -> ofTitle.stream().anyMatch(each -> each.holds(chunk, chunk + 1)));
    if (!held) {
      exchange.respond(Response.of(Response.NOT_FOUND));
      return;
    }
    Title title = programme.title();
    Payload content = Payload.of(title, range.offset(), range.length());
    exchange.respond(
        new Response(
            Response.PARTIAL_CONTENT,
            Map.of("content-range", range.asPartOf(title.bytes())),
            faulty ? spoil(content) : content),
        () -> node.recorder().count("patch_sent_bytes", (double) range.length()));
  }

  private static Payload spoil(Payload content) {
    long last = content.length() - 1;
    byte wrong = (byte) ~content.slice(last, 1).toBytes()[0];
    return content.slice(0, last).followedBy(Payload.of(new byte[] {wrong}));
  }
}
