package io.edgebed.node.broadcast;

import io.edgebed.node.Node;
import io.edgebed.node.ViewingRecord;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.client.SegmentFetcher;
import io.edgebed.node.client.Viewer;
import io.edgebed.schemes.cache.Piece;
import io.edgebed.schemes.cdn.Title;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One viewing of a hot title. It gives each missing segment a source: an airing, a peer, or the
 * proxy by unicast. Whenever a segment is left with none, it asks the directory and plans again.
 *
 * <p>With patching, what a peer holds is taken from the air only if it is sent in time anyway, so
 * that the proxy can stop sooner. A viewer whose peers hold the first segment does not wait.
 */
final class Reception implements Tuner.Listener {
  /** Finds a proxy and, for patching, the peers. It calls one of the two, later. */
  interface Finder {
    void find(Title title, Consumer<Sources> found, Consumer<String> failed);
  }

  private static final int MOST_REDIRECTS = 8;

  private final Node node;
  private final Viewer viewer;
  private final Programme programme;
  private final Finder finder;
  private final boolean patching;
  private final Holdings holdings;
  private final Patcher patcher;
  private final long repairAfter;
  private final long startup;
  private final int requestChunks;
  private @Nullable Tuner tuner;

  /** From the question to the directory until the proxy's answer. */
  private boolean planning;

  /** The part of that before the proxy is asked. A proxy that is lost then needs no new plan. */
  private boolean searching;

  private boolean plannedOnce;
  private boolean sharing;
  private int failuresInARow;
  private int redirects;
  private long receivedAtFailure;
  private long nextPatchAt;
  private long waitingSince = ViewingRecord.NEVER;

  private Reception(
      Node node, Viewer viewer, Programme programme, Finder finder, boolean patching) {
    this.node = node;
    this.viewer = viewer;
    this.programme = programme;
    this.finder = finder;
    this.patching = patching;
    this.holdings = new Holdings(programme, viewer);
    this.patcher = new Patcher(node, viewer, holdings, this::fetchWhatIsDue);
    this.repairAfter = node.setting(BroadcastKeys.REPAIR_AFTER).toNanos();
    this.startup = node.setting(PlayerKeys.STARTUP).toNanos();
    Piece request = PlayerKeys.segmentAt(viewer.title(), 0, node.deployment().settings());
    this.requestChunks = programme.chunkAt(request.length() - 1) + 1;
    this.nextPatchAt = node.host().now();
  }

  static void start(
      Node node, Viewer viewer, Programme programme, Finder finder, boolean patching) {
    var reception = new Reception(node, viewer, programme, finder, patching);
    viewer.onEnd(reception::end);
    reception.plan();
    reception.watch();
  }

  @Override
  public void booked() {
    if (viewer.received() == 0 && waitingSince == ViewingRecord.NEVER && !patcher.offers(1)) {
      waitingSince = node.host().now();
    }
    planned();
  }

  @Override
  public void fetched() {
    fetchWhatIsDue();
  }

  @Override
  public void redirected(int address) {
    tuner = null;
    if (++redirects > MOST_REDIRECTS) {
      lost("too many redirects");
    } else {
      viewer.note("redirects", 1);
      book(address);
    }
  }

  @Override
  public void lost(String reason) {
    tuner = null;
    if (reason.equals(SegmentFetcher.REJECTED) && viewer.received() == 0) {
      viewer.fail(reason);
    } else if (!searching) {
      planAgain(reason);
    }
  }

  private void plan() {
    if (viewer.ended()) {
      return;
    }
    planning = true;
    searching = true;
    redirects = 0;
    finder.find(
        programme.title(),
        sources -> {
          if (!viewer.ended()) {
            viewer.located();
            patcher.survey(sources.peers(), () -> book(sources.proxy()));
          }
        },
        this::planAgain);
  }

  /** The first new try comes at once, since the buffer is draining. */
  private void planAgain(String reason) {
    failuresInARow = viewer.received() > receivedAtFailure ? 1 : failuresInARow + 1;
    receivedAtFailure = viewer.received();
    plannedOnce = true;
    if (failuresInARow > node.setting(PlayerKeys.RETRIES)) {
      viewer.fail(reason);
    } else if (!viewer.ended()) {
      viewer.retrying(reason);
      planning = true;
      searching = true;
      node.host()
          .after(
              failuresInARow == 1 ? 0 : node.setting(PlayerKeys.RETRY_PAUSE).toNanos(), this::plan);
    }
  }

  private void book(int proxy) {
    searching = false;
    BitSet needed = holdings.missingSegments();
    var withPeers = new BitSet();
    for (int segment = needed.nextSetBit(0);
        segment >= 0;
        segment = needed.nextSetBit(segment + 1)) {
      if (onAir(segment)) {
        needed.clear(segment);
      } else if (patcher.offers(segment)) {
        needed.clear(segment);
        withPeers.set(segment);
      }
    }
    if (plannedOnce && needed.isEmpty()) {
      planned();
      return;
    }
    if (tuner == null) {
      tuner = new Tuner(node, viewer, holdings, proxy, this);
    }
    // Airings must lead playback by the start-up buffer, as they do for a viewer who waits.
    long startedAgo = Math.max(0, node.host().now() - viewer.deadline(0)) + startup;
    tuner.book(
        new Tuning(viewer.received() == 0 && !withPeers.get(1), startedAgo, needed, withPeers));
  }

  private void planned() {
    planning = false;
    plannedOnce = true;
    fetchWhatIsDue();
  }

  private void watch() {
    if (!viewer.ended()) {
      fetchWhatIsDue();
      if (tuner != null) {
        tuner.leaveSpentChannels();
      }
      node.host().after(repairAfter / 2, this::watch);
    }
  }

  private void fetchWhatIsDue() {
    if (viewer.ended()) {
      return;
    }
    shareOnceUseful();
    boolean needsPeers = !patcher.canFetch();
    boolean orphaned = false;
    for (int chunk = holdings.nextUnasked(0); chunk >= 0; ) {
      int segment = programme.segmentOf(chunk);
      int segmentEnd = programme.firstChunk(segment + 1);
      if (tuner != null && tuner.hasBooked(segment)) {
        repair(tuner, chunk, tuner.dueBy(segment, node.host().now() - repairAfter));
      } else if (patcher.offers(segment)) {
        needsPeers = true;
        patch(chunk);
      } else if (tuner != null && tuner.owesByUnicast(segment)) {
        // A peer that is ahead will soon have it, so then the proxy is the last resort.
        boolean expected = patcher.refresh();
        needsPeers |= expected;
        if (expected ? leadOf(chunk) <= startup : hasRoomFor(chunk)) {
          repair(tuner, chunk, Math.min(segmentEnd, chunk + requestChunks));
        }
      } else {
        orphaned = true;
      }
      chunk = holdings.nextUnasked(segmentEnd);
    }
    if (!planning && orphaned) {
      plan();
    } else if (!planning && !needsPeers) {
      patcher.close();
    }
  }

  private void repair(Tuner proxy, int from, int limit) {
    for (int chunk = from;
        chunk >= 0 && chunk < limit && proxy.canFetch();
        chunk = holdings.nextUnasked(chunk)) {
      proxy.fetch(chunk, limit);
    }
  }

  /**
   * Patches as fast as it can up to the player's buffer, and beyond that at the rate of all the
   * channels together. Until the proxy has said what is on the air, it takes only what is urgent.
   */
  private void patch(int chunk) {
    long now = node.host().now();
    boolean due =
        plannedOnce ? now >= nextPatchAt || hasRoomFor(chunk) : leadOf(chunk) < 2 * startup;
    if (due && patcher.canFetch()) {
      int count = patcher.fetch(chunk, chunk + requestChunks, segment -> !onAir(segment));
      nextPatchAt = now + programme.nanosOf(count) / programme.schedule().channels();
    }
  }

  private boolean hasRoomFor(int chunk) {
    return leadOf(chunk) <= Math.max(startup, node.setting(PlayerKeys.BUFFER).toNanos());
  }

  /** How long until a chunk is played. */
  private long leadOf(int chunk) {
    return viewer.deadline(programme.offsetOf(chunk)) - node.host().now();
  }

  private boolean onAir(int segment) {
    return tuner != null && tuner.hasBooked(segment);
  }

  private void shareOnceUseful() {
    if (patching && !sharing && holdings.wholeSegments().get(1)) {
      sharing = true;
      PeerCache.of(node).share(holdings);
    }
  }

  /** The last byte has come, or the viewing has failed. A peer stays on while it plays. */
  private void end() {
    if (tuner != null) {
      tuner.close();
    }
    patcher.close();
    if (viewer.received() > 0) {
      double waited =
          waitingSince == ViewingRecord.NEVER ? 0 : (viewer.firstByteAt() - waitingSince) / 1e6;
      viewer.note(BroadcastCounters.SLOT_WAIT_MS, waited);
    }
    // By a timer, which a node that is being killed never runs: that one must not say goodbye.
    if (viewer.received() == viewer.wanted()) {
      node.host().after(0, this::shareOnceUseful);
    }
    node.host()
        .at(
            viewer.deadline(viewer.received()),
            () -> {
              if (sharing) {
                PeerCache.of(node).withdraw(holdings);
              }
            });
  }
}
