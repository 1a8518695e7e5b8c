package io.edgebed.node.client;

import io.edgebed.node.ViewingRecord;

/**
 * The player's buffer. Playback begins once enough is buffered, stalls when the buffer runs dry,
 * and resumes at the same threshold. It follows from arrival times alone, so it needs no timer. All
 * figures are nanoseconds.
 */
final class Playback {
  private final long threshold;
  private long began = ViewingRecord.NEVER;
  private boolean playing;
  private long received;
  private long waiting;

  /** While playing, when the buffer will run dry; while stalled, when it did. */
  private long dryAt;

  private int stalls;
  private long stalled;

  Playback(long threshold) {
    this.threshold = threshold;
  }

  /** Takes the next stretch of video; the last one starts playback however short the buffer. */
  void add(long now, long video, boolean last) {
    noticeStall(now);
    received += video;
    if (playing) {
      dryAt += video;
      return;
    }
    waiting += video;
    if (waiting >= threshold || last) {
      if (began == ViewingRecord.NEVER) {
        began = now;
      } else {
        stalled += now - dryAt;
      }
      playing = true;
      dryAt = now + waiting;
      waiting = 0;
    }
  }

  /** Ends early: a stall under way lasts until now, and what is still buffered is never played. */
  void abort(long now) {
    noticeStall(now);
    if (!playing && began != ViewingRecord.NEVER) {
      stalled += now - dryAt;
    }
    received -= buffered(now);
  }

  boolean playing(long now) {
    return playing && now <= dryAt;
  }

  long buffered(long now) {
    return playing ? Math.max(0, dryAt - now) : waiting;
  }

  long began() {
    return began;
  }

  int stalls() {
    return stalls;
  }

  long stalled() {
    return stalled;
  }

  long played() {
    return received;
  }

  private void noticeStall(long now) {
    if (playing && now > dryAt) {
      playing = false;
      stalls++;
    }
  }
}
