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
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One viewing in progress. A delivery hands it bytes, from any source and in any order; it verifies
 * them, plays them and measures the experience. It ends with the last byte that the viewer will
 * watch, since nothing can stall after that.
 */
public final class Viewer {
  /** The note of the most bytes that were held at once and not yet played. */
  public static final String BUFFER_PEAK_BYTES = "buffer_peak_bytes";

  /** The note of the time from the request until the title's first segment or datagram had come. */
  public static final String FIRST_PIECE_MS = "first_piece_ms";

  private final Node node;
  private final Viewing viewing;
  private final long requestedAt;
  private final Playback playback;
  private final EarlyBytes early = new EarlyBytes();
  private final List<Runnable> endTasks = new ArrayList<>(2);
  private Title title;
  private @Nullable Consumer<Payload> output;
  private Map<String, Double> notes = Map.of();
  private long received;
  private long firstByteAt;
  private long lastByteAt;
  private long bufferPeak;
  private long extraBytes;
  private long timedBytes;
  private long timedNanos;
  private long lookupNanos = ViewingRecord.NEVER;
  private long rttNanos = ViewingRecord.NEVER;
  private int server = -1;
  private boolean ended;
  private @Nullable String failure;
  private @Nullable String setback;

  /** A viewer who asks now. */
  public Viewer(Node node, Viewing viewing) {
    this.node = node;
    this.viewing = viewing;
    this.title = node.cdn().title(viewing.title());
    this.requestedAt = node.host().now();
    this.playback = new Playback(node.setting(PlayerKeys.STARTUP).toNanos());
    PlayerOutput.attach(node, this);
  }

  public Viewing viewing() {
    return viewing;
  }

  public Title title() {
    return title;
  }

  /** Plays another rendition of the title, such as a higher quality. Only before the first byte. */
  public void switchTo(Title rendition) {
    if (received > 0 || early.size() > 0) {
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

  /** When the title's first bytes came, once some have been {@linkplain #received received}. */
  public long firstByteAt() {
    return firstByteAt;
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
    return accept(offset, content, null);
  }

  /** The same, and adds the number of bytes that were new to a {@linkplain #note note}. */
  public boolean accept(long offset, Payload content, @Nullable String sourceNote) {
    if (!verified(content, title, offset)) {
      return false;
    }
    long from = Math.max(offset, received);
    long length = Math.min(offset + content.length(), wanted()) - from;
    if (ended || length <= 0) {
      return true;
    }
    if (from == received && output == null && early.size() == 0) {
      // The usual case needs no place to wait.
      if (sourceNote != null) {
        note(sourceNote, (double) length);
      }
      play(length);
      advance();
      return true;
    }
    // Verified bytes equal the title's, so only an output needs the very ones that came.
    long fresh =
        early.add(
            from,
            output == null
                ? Payload.of(title, from, length)
                : content.slice(from - offset, length));
    if (sourceNote != null) {
      note(sourceNote, (double) fresh);
    }
    advance();
    return true;
  }

  /**
   * Plays bytes of another stream, such as a higher quality, as the title's next {@code length}
   * bytes. Only for a delivery that works in order.
   *
   * @return false, and nothing is taken, if they are not the source's bytes at that offset
   */
  public boolean acceptInPlaceOf(long length, Title source, long sourceOffset, Payload content) {
    if (!verified(content, source, sourceOffset)) {
      return false;
    }
    if (!ended) {
      extraBytes += content.length() - length;
      hand(content);
      play(length);
      advance();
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
    output = output == null ? consumer : output.andThen(consumer);
  }

  /**
   * Adds a task for the end, whether good or bad. Tasks run newest first, and may still add notes.
   */
  public void onEnd(Runnable task) {
    endTasks.add(0, task);
  }

  /** Notes that the delivery is trying again, and why. */
  public void retrying(String reason) {
    note("retries", 1);
    setback = reason;
  }

  /** Ends the viewing from outside. If it was stuck, its failure also says on what. */
  public void cutShort(String reason) {
    fail(setback == null ? reason : reason + "; its last try: " + setback);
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
            : (double) (received + extraBytes) / Math.max(1, lastByteAt - requestedAt);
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
        received + extraBytes,
        bytesPerNano * 8e9,
        playback.stalls(),
        playback.stalled(),
        playback.played(),
        notes);
  }

  private boolean verified(Payload content, Title source, long offset) {
    boolean right = content.matches(source, offset);
    if (!right) {
      node.recorder().count("wrong_content", 1);
    }
    return right;
  }

  /** Plays what has no gap before it. */
  private void advance() {
    for (Payload next = early.take(received); next != null; next = early.take(received)) {
      hand(next);
      play(next.length());
    }
    bufferPeak =
        Math.max(bufferPeak, early.size() + title.bytesOf(playback.buffered(node.host().now())));
    if (received == wanted()) {
      end();
    }
  }

  private void hand(Payload content) {
    if (output != null) {
      output.accept(content);
    }
  }

  private void play(long length) {
    long end = Math.min(received + length, wanted());
    lastByteAt = node.host().now();
    if (received == 0) {
      firstByteAt = lastByteAt;
      note(FIRST_PIECE_MS, (lastByteAt - requestedAt) / 1e6);
    }
    playback.add(lastByteAt, title.nanosOf(end) - title.nanosOf(received), end == wanted());
    received = end;
    setback = null;
  }

  private void end() {
    ended = true;
    early.clear();
    note(BUFFER_PEAK_BYTES, (double) bufferPeak);
    endTasks.forEach(Runnable::run);
  }
}
