package io.edgebed.node.directory;

import io.edgebed.node.Node;
import io.edgebed.node.host.Payload;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.routing.ServerView;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * A request router's view of the servers: the placement, corrected by the edges' reports. The
 * origin does not report, and is always believed alive.
 */
public final class ServerStatus implements ServerView {
  private static final int SILENT_PERIODS = 3;

  /** Covers the time that a first report takes over the longest path on Earth. */
  private static final long FIRST_REPORT_NANOS = 500_000_000L;

  private final Node node;
  private final long silenceNanos;
  private final long[] sentAt;
  private final long[] heardAt;
  private final int[] streams;
  private final BitSet[] changedTitles;
  private final Map<Integer, List<Site>> byDistanceFromPlace = new HashMap<>();

  private final List<BiConsumer<Site, Title>> requestListeners = new ArrayList<>();

  private ServerStatus(Node node) {
    this.node = node;
    this.silenceNanos = SILENT_PERIODS * node.setting(StatusReporter.HEARTBEAT).toNanos();
    int servers = node.cdn().servers().size();
    sentAt = new long[servers];
    heardAt = new long[servers];
    streams = new int[servers];
    changedTitles = new BitSet[servers];
    Arrays.fill(heardAt, node.clock().elapsed() + FIRST_REPORT_NANOS);
    Arrays.fill(changedTitles, new BitSet());
    node.host().openPort(StatusReporter.PORT, (from, port, report) -> hear(from, report));
  }

  public static ServerStatus of(Node node) {
    return node.part(ServerStatus.class, ServerStatus::new);
  }

  /** Counts a viewer who was just sent to a server, until that server's next report. */
  public void expectStream(Site server) {
    streams[server.id()]++;
  }

  /** Notes that a viewer has asked for a title. */
  public void requested(Site client, Title title) {
    requestListeners.forEach(listener -> listener.accept(client, title));
  }

  /** Tells of each request that this router sees. */
  public void onRequest(BiConsumer<Site, Title> listener) {
    requestListeners.add(listener);
  }

  /** The ids of the titles that a server is believed to hold. */
  public BitSet titlesOn(Site server) {
    BitSet titles = node.deployment().placement().titlesOn(server.id());
    titles.xor(changedTitles[server.id()]);
    return titles;
  }

  /** How long a server may be silent before it is taken for dead. */
  public long silenceNanos() {
    return silenceNanos;
  }

  @Override
  public Cdn cdn() {
    return node.cdn();
  }

  @Override
  public List<Site> byDistanceFrom(Site client) {
    return byDistanceFromPlace.computeIfAbsent(
        client.place(),
        place -> cdn().servers().stream().sorted(cdn().distances().nearestTo(client)).toList());
  }

  @Override
  public boolean alive(Site server) {
    return server.role() == Role.ORIGIN
        || node.clock().elapsed() - heardAt[server.id()] < silenceNanos;
  }

  @Override
  public boolean holds(Site server, Title title) {
    return node.deployment().placement().holds(server.id(), title.id())
        != changedTitles[server.id()].get(title.id());
  }

  @Override
  public int streams(Site server) {
    return streams[server.id()];
  }

  private void hear(int from, Payload datagram) {
    Site edge = cdn().siteAt(from).filter(site -> site.role() == Role.EDGE).orElse(null);
    if (edge == null || datagram.length() < StatusReporter.HEADER_BYTES) {
      node.recorder().count("malformed_datagrams", 1);
      return;
    }
    ByteBuffer report = ByteBuffer.wrap(datagram.toBytes());
    long sent = report.getLong();
    if (sent >= sentAt[edge.id()]) {
      sentAt[edge.id()] = sent;
      heardAt[edge.id()] = node.clock().elapsed();
      streams[edge.id()] = report.getInt();
      changedTitles[edge.id()] = BitSet.valueOf(report);
    }
  }
}
