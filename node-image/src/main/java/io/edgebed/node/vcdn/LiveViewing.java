package io.edgebed.node.vcdn;

import io.edgebed.node.Node;
import io.edgebed.node.RequestRouting;
import io.edgebed.node.ViewingRecord;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.client.SegmentFetcher;
import io.edgebed.node.client.Viewer;
import io.edgebed.node.host.ByteRange;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.node.server.ContentServer;
import io.edgebed.schemes.cache.Piece;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One viewer of a programme that is on air. It takes the feed, and patches by HTTP range what it
 * missed by coming late or through loss. If the feed falls silent or a patch fails, it goes on by
 * plain unicast.
 */
final class LiveViewing implements HttpConnection.Listener {
  private static final long SILENCE_NANOS = 500_000_000;

  private final Node node;
  private final RequestRouting.Locator locator;
  private final Viewer viewer;
  private final DatagramPort feed;
  private final Deque<ByteRange> missed = new ArrayDeque<>();
  private @Nullable HttpConnection connection;
  private ByteRange asked = new ByteRange(0, 0);
  private int server;
  private long heardUpTo;
  private long heardAtLastCheck;
  private boolean patching;
  private boolean over;

  LiveViewing(Node node, RequestRouting.Locator locator, Viewer viewer) {
    this.node = node;
    this.locator = locator;
    this.viewer = viewer;
    this.feed = LiveFeed.tuneIn(node, viewer.title(), this::hear);
    viewer.onEnd(this::stop);
  }

  void watchForSilence() {
    node.host()
        .after(
            SILENCE_NANOS + viewer.title().nanosOf(LiveFeed.CONTENT_BYTES),
            () -> {
              if (heardUpTo == heardAtLastCheck) {
                failed("the feed is silent");
              } else if (!over && heardUpTo < viewer.wanted()) {
                heardAtLastCheck = heardUpTo;
                watchForSilence();
              }
            });
  }

  private void hear(long offset, Payload content) {
    if (offset == 0) {
      viewer.servedBy(node.cdn().origin().address(), ViewingRecord.NEVER);
    }
    if (!viewer.accept(offset, content, "multicast_bytes") || over) {
      return;
    }
    long gap = Math.min(offset, viewer.wanted()) - heardUpTo;
    if (gap > 0) {
      missed.add(new ByteRange(heardUpTo, gap));
    }
    heardUpTo = Math.max(heardUpTo, offset + content.length());
    if (heardUpTo >= viewer.wanted()) {
      feed.close();
    }
    if (!patching && !missed.isEmpty()) {
      patching = true;
      locator.locate(viewer.title(), this::connect, this::failed);
    }
  }

  private void connect(int address) {
    if (!over) {
      viewer.located();
      server = address;
      connection = node.host().connect(address, node.setting(PlayerKeys.PATIENCE).toNanos());
      patch(connection);
    }
  }

  private void patch(HttpConnection open) {
    if (missed.isEmpty()) {
      open.close();
      connection = null;
      patching = false;
      return;
    }
    ByteRange gap = missed.remove();
    Piece segment =
        PlayerKeys.segmentAt(viewer.title(), gap.offset(), node.deployment().settings());
    asked =
        new ByteRange(
            gap.offset(), Math.min(gap.end(), segment.offset() + segment.length()) - gap.offset());
    if (asked.end() < gap.end()) {
      missed.addFirst(new ByteRange(asked.end(), gap.end() - asked.end()));
    }
    open.send(Request.get(ContentServer.pathOf(viewer.title()), asked), this);
  }

  @Override
  public void answered(Response response, long sentAt) {
    HttpConnection open = Objects.requireNonNull(connection);
    if (response.status() != Response.PARTIAL_CONTENT
        || response.body().length() != asked.length()) {
      failed("HTTP status " + response.status());
      return;
    }
    viewer.servedBy(server, open.handshakeNanos());
    if (!viewer.accept(asked.offset(), response.body())) {
      failed("wrong content");
    } else if (!over) {
      patch(open);
    }
  }

  @Override
  public void failed(String reason) {
    if (!over) {
      stop();
      SegmentFetcher.start(node, locator, viewer);
    }
  }

  private void stop() {
    over = true;
    feed.close();
    if (connection != null) {
      connection.close();
    }
  }
}
