package io.edgebed.node.broadcast;

import io.edgebed.node.client.Viewer;
import io.edgebed.node.host.ByteRange;
import io.edgebed.node.host.Payload;
import java.util.BitSet;

/** Which chunks one viewer has verified, and which it has asked somebody for. */
final class Holdings {
  private final Programme programme;
  private final Viewer viewer;
  private final BitSet held = new BitSet();
  private final BitSet unasked = new BitSet();
  private final BitSet wholeSegments = new BitSet();
  private final int wantedChunks;

  Holdings(Programme programme, Viewer viewer) {
    this.programme = programme;
    this.viewer = viewer;
    this.wantedChunks = programme.chunkAt(viewer.wanted() - 1) + 1;
    unasked.set(0, wantedChunks);
  }

  Programme programme() {
    return programme;
  }

  /**
   * Hands chunks to the viewer, who may end with them.
   *
   * @return false if they are not the title's bytes
   */
  boolean take(int from, int to, Payload content, String sourceNote) {
    ByteRange range = programme.bytesOf(from, to);
    if (content.length() != range.length() || !viewer.accept(range.offset(), content, sourceNote)) {
      return false;
    }
    held.set(from, to);
    unasked.clear(from, to);
    for (int segment = programme.segmentOf(from);
        segment <= programme.segmentOf(to - 1);
        segment++) {
      wholeSegments.set(
          segment, holds(programme.firstChunk(segment), programme.firstChunk(segment + 1)));
    }
    return true;
  }

  boolean holds(int from, int to) {
    return held.nextClearBit(from) >= to;
  }

  /** The segments that can be passed on. The caller must not change them. */
  BitSet wholeSegments() {
    return wholeSegments;
  }

  /** A fresh set of the segments of which something is still to come. */
  BitSet missingSegments() {
    var missing = new BitSet();
    for (int chunk = held.nextClearBit(0); chunk < wantedChunks; ) {
      missing.set(programme.segmentOf(chunk));
      chunk = held.nextClearBit(programme.firstChunk(programme.segmentOf(chunk) + 1));
    }
    return missing;
  }

  /** The next chunk that is neither held nor asked for, or -1. */
  int nextUnasked(int from) {
    return unasked.nextSetBit(from);
  }

  /** Marks the run of such chunks from one on as asked for, up to a limit, and gives its end. */
  int ask(int from, int limit) {
    int to = Math.min(limit, unasked.nextClearBit(from));
    unasked.clear(from, to);
    return to;
  }

  /** Chunks that were asked for will not come. */
  void giveBack(int from, int to) {
    for (int chunk = held.nextClearBit(from); chunk < to; chunk = held.nextClearBit(chunk + 1)) {
      unasked.set(chunk);
    }
  }
}
