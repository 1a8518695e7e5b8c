package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.client.Viewer;
import io.edgebed.node.host.Payload;
import io.edgebed.schemes.cdn.Title;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * One viewer's stretch of a live stream. It checks chunks of either quality as they come, and hands
 * them to the player in order. The viewer stays for the title's length or until the broadcast ends.
 */
final class Reel {
  private record Arrival(Quality quality, Payload content) {}

  private final Node node;
  private final Viewer viewer;
  private final Broadcast broadcast;
  private final int end;
  private final Map<Integer, Arrival> early = new HashMap<>();
  private final BitSet high = new BitSet();
  private int next;

  Reel(Node node, Viewer viewer) {
    this.node = node;
    this.viewer = viewer;
    Title title = viewer.title();
    broadcast = new Broadcast(node.deployment(), title);
    next = broadcast.startAt(viewer.viewing().startNanos());
    long chunkBytes = broadcast.chunkBytes(Quality.BASE);
    long left = (broadcast.chunks() - next) * chunkBytes;
    long bytes = Math.min(title.bytes(), (long) (left / viewer.viewing().watched()));
    viewer.switchTo(
        new Title(title.id(), title.name(), bytes, title.bitRate(), title.contentSeed(), null));
    end = next + (int) ((viewer.wanted() + chunkBytes - 1) / chunkBytes);
  }

  Broadcast broadcast() {
    return broadcast;
  }

  /** The first chunk that it lacks. */
  int next() {
    return next;
  }

  /** One past the last chunk that the viewer will watch. */
  int end() {
    return end;
  }

  boolean holdsHigh(int chunk) {
    return high.get(chunk);
  }

  /** The chunks that it holds beyond {@link #next}, counted from there. */
  BitSet early() {
    var held = new BitSet();
    early.keySet().forEach(chunk -> held.set(chunk - next));
    return held;
  }

  /** Forgets those, so that a new edge knows exactly what it holds. */
  void forgetEarly() {
    early.clear();
  }

  /** Takes a chunk, unless the bytes are wrong; says whether they were right. */
  boolean accept(int chunk, Quality quality, Payload content) {
    if (!broadcast.verifies(quality, chunk, content)) {
      node.recorder().count("wrong_content", 1);
      return false;
    }
    if (quality == Quality.HIGH) {
      high.set(chunk);
    }
    if (chunk >= next && chunk < end) {
      early.putIfAbsent(chunk, new Arrival(quality, content));
    }
    while (!viewer.ended() && early.containsKey(next)) {
      play(next, Objects.requireNonNull(early.remove(next)));
      next++;
    }
    return true;
  }

  private void play(int chunk, Arrival arrival) {
    long whole = broadcast.chunkBytes(Quality.BASE);
    long length = Math.min(whole, viewer.wanted() - viewer.received());
    Payload content = arrival.content.slice(0, arrival.content.length() * length / whole);
    boolean isHigh = arrival.quality == Quality.HIGH;
    node.recorder()
        .count(isHigh ? Ledger.HIGH_PLAYED : Ledger.BASE_PLAYED, (double) content.length());
    node.recorder()
        .count(
            isHigh ? Ledger.HIGH_SECONDS : Ledger.BASE_SECONDS,
            viewer.title().nanosOf(length) / 1e9);
    viewer.note("high_quality_bytes", isHigh ? (double) content.length() : 0);
    viewer.acceptInPlaceOf(
        length,
        broadcast.stream(arrival.quality),
        broadcast.offset(arrival.quality, chunk),
        content);
  }
}
