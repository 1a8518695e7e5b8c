package io.edgebed.node.client;

import io.edgebed.node.Node;
import io.edgebed.node.ViewingRecord;
import io.edgebed.node.host.Payload;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.cdn.Viewing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One viewing in progress. A delivery hands it bytes, from any source and in any order; it verifies
 * them, plays them and measures the experience. It ends with the last byte that the viewer will
 * watch, since nothing can stall after that.
 */
public final class Viewer {
  private final Node node;
  private final Viewing viewing;
  private final long requestedAt;
  private final Playback playback;
  private final NavigableMap<Long, Payload> early = new TreeMap<>();
  private final List<Runnable> endTasks = new ArrayList<>(2);
  private Title title;
  private Consumer<Payload> output = played -> {};
  private Map<String, Double> notes = Map.of();
  private long received;
  private long lastByteAt;
  private long timedBytes;
  private long timedNanos;
  private long lookupNanos = ViewingRecord.NEVER;
  private long rttNanos = ViewingRecord.NEVER;
  private int server = -1;
  private boolean ended;
  private @Nullable String failure;

  /** A viewer who asks now. */
  public Viewer(Node node, Viewing viewing) {
    this.node = node;
    this.viewing = viewing;
    this.title = node.cdn().title(viewing.title());
    this.requestedAt = node.host().now();
    this.playback = new Playback(node.setting(PlayerKeys.STARTUP).toNanos());
  }

  public Viewing viewing() {
    return viewing;
  }

  public Title title() {
    return title;
  }

  /** Plays another rendition of the title, such as a higher quality. Only before the first byte. */
  public void switchTo(Title rendition) {
    if (received > 0 || !early.isEmpty()) {
      throw new IllegalStateException("viewing " + viewing.id() + " has begun");
    }
    title = rendition;
  }

  /** How many of the title's first bytes the viewer stays for. */
  public long wanted() {
    return Math.max(1, Math.round(title.bytes() * viewing.watched()));
  }

  /** How many of the title's first bytes have all arrived. */
  public long received() {
    return received;
  }

  public boolean ended() {
    return ended;
  }

  /**
   * Takes bytes of the title. Those it already has, or will not watch, are ignored.
   *
   * @return false, and nothing is taken, if they are not the title's bytes at that offset
   */
  public boolean accept(long offset, Payload content) {
    if (!content.matches(title, offset)) {
      node.recorder().count("wrong_content", 1);
      return false;
    }
    if (ended) {
      return true;
    }
    if (offset > received) {
      early.merge(offset, content, (a, b) -> a.length() >= b.length() ? a : b);
      return true;
    }
    play(offset, content);
    while (!early.isEmpty() && early.firstKey() <= received) {
      Map.Entry<Long, Payload> next = early.pollFirstEntry();
      play(next.getKey(), next.getValue());
    }
    if (received == wanted()) {
      end();
    }
    return true;
  }

  /** Whether playback is running, as opposed to not yet begun or stalled. */
  public boolean playing() {
    return playback.playing(node.host().now());
  }

  /** When playback will need the byte at an offset, if it runs on from now without a stall. */
  public long deadline(long offset) {
    long now = node.host().now();
    return now + playback.buffered(now) + title.nanosOf(offset - received);
  }

  /** When the buffer will have room for the bytes up to an offset. */
  public long roomAt(long end) {
    return playing()
        ? deadline(end) - node.setting(PlayerKeys.BUFFER).toNanos()
        : node.host().now();
  }

  /** Notes that routing has just named an address. The first time counts. */
  public void located() {
    if (lookupNanos == ViewingRecord.NEVER) {
      lookupNanos = node.host().now() - requestedAt;
    }
  }

  /** Notes who sends content, and the round-trip time to it. The first one counts. */
  public void servedBy(int address, long roundTripNanos) {
    if (server < 0) {
      server = node.cdn().siteAt(address).map(Site::id).orElse(-1);
      rttNanos = roundTripNanos;
    }
  }

  /**
   * Notes one transfer, for the throughput. With none noted, the throughput is all bytes over the
   * time from the request to the last of them.
   */
  public void timed(long bytes, long nanos) {
    timedBytes += bytes;
    timedNanos += nanos;
  }

  /** Adds to a further figure of this viewing, which becomes a column of sessions.csv. */
  public void note(String name, double amount) {
    if (notes.isEmpty()) {
      notes = new TreeMap<>();
    }
    notes.merge(name, amount, Double::sum);
  }

  /** Also hands the verified bytes to a consumer, in order and once each. */
  public void onPlayed(Consumer<Payload> consumer) {
    output = output.andThen(consumer);
  }

  /**
   * Adds a task for the end, whether good or bad. Tasks run newest first, and may still add notes.
   */
  public void onEnd(Runnable task) {
    endTasks.add(0, task);
  }

  public void fail(String reason) {
    if (!ended) {
      failure = reason;
      playback.abort(node.host().now());
      end();
    }
  }

  /** What has been measured so far. */
  public ViewingRecord toRecord() {
    double bytesPerNano =
        timedNanos > 0
            ? (double) timedBytes / timedNanos
            : (double) received / Math.max(1, lastByteAt - requestedAt);
    return new ViewingRecord(
        viewing.id(),
        title.name(),
        server,
        failure,
        lookupNanos,
        rttNanos,
        playback.began() == ViewingRecord.NEVER
            ? ViewingRecord.NEVER
            : playback.began() - requestedAt,
        received,
        bytesPerNano * 8e9,
        playback.stalls(),
        playback.stalled(),
        playback.played(),
        notes);
  }

  private void play(long offset, Payload content) {
    long end = Math.min(offset + content.length(), wanted());
    if (end > received) {
      lastByteAt = node.host().now();
      output.accept(content.slice(received - offset, end - received));
      playback.add(lastByteAt, title.nanosOf(end) - title.nanosOf(received), end == wanted());
      received = end;
    }
  }

  private void end() {
    ended = true;
    early.clear();
    endTasks.forEach(Runnable::run);
  }
}
