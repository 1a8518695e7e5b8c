package io.edgebed.node.client;

import io.edgebed.node.Node;
import io.edgebed.node.RequestRouting;
import io.edgebed.node.host.ByteRange;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.node.server.ContentServer;
import io.edgebed.schemes.cache.Piece;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Feeds one viewer by HTTP range requests, as its buffer makes room. It follows a redirect at any
 * point, and looks for a server again after a failure; either way it resumes at the next byte.
 */
public final class SegmentFetcher implements HttpConnection.Listener {
  /** The failure of a viewing that a full server turned away. */
  public static final String REJECTED = "rejected";

  private static final int MOST_REDIRECTS = 8;

  private final Node node;
  private final RequestRouting.Locator locator;
  private final Viewer viewer;
  private @Nullable HttpConnection connection;
  private int server;
  private String target = "";
  private ByteRange asked = new ByteRange(0, 0);
  private int failuresInARow;
  private int redirectsInARow;

  private SegmentFetcher(Node node, RequestRouting.Locator locator, Viewer viewer) {
    this.node = node;
    this.locator = locator;
    this.viewer = viewer;
  }

  /** Fetches all that the viewer still lacks. */
  public static void start(Node node, RequestRouting.Locator locator, Viewer viewer) {
    var fetcher = new SegmentFetcher(node, locator, viewer);
    viewer.onEnd(fetcher::disconnect);
    fetcher.locate();
  }

  @Override
  public void answered(Response response, long sentAt) {
    switch (response.status()) {
      case Response.PARTIAL_CONTENT -> take(response.body(), sentAt);
      case Response.FOUND, Response.TEMPORARY_REDIRECT -> follow(Redirect.in(response));
      case Response.UNAVAILABLE -> {
        if (viewer.received() == 0) {
          viewer.fail(REJECTED);
        } else {
          failed("the next server was full");
        }
      }
      default -> failed("HTTP status " + response.status());
    }
  }

  @Override
  public void failed(String reason) {
    disconnect();
    redirectsInARow = 0;
    if (failuresInARow++ >= node.setting(PlayerKeys.RETRIES)) {
      viewer.fail(reason);
    } else if (!viewer.ended()) {
      viewer.retrying(reason);
      node.host().after(node.setting(PlayerKeys.RETRY_PAUSE).toNanos(), this::locate);
    }
  }

  private void locate() {
    if (!viewer.ended()) {
      locator.locate(
          viewer.title(),
          address -> {
            viewer.located();
            connect(address, ContentServer.pathOf(viewer.title()));
          },
          this::failed);
    }
  }

  private void connect(int address, String path) {
    disconnect();
    if (!viewer.ended()) {
      server = address;
      target = path;
      connection = node.host().connect(address, node.setting(PlayerKeys.PATIENCE).toNanos());
      request();
    }
  }

  private void request() {
    if (connection != null) {
      asked = nextRange();
      connection.send(Request.get(target, asked), this);
    }
  }

  private ByteRange nextRange() {
    long from = viewer.received();
    Piece segment = PlayerKeys.segmentAt(viewer.title(), from, node.deployment().settings());
    return new ByteRange(
        from, Math.min(segment.offset() + segment.length(), viewer.wanted()) - from);
  }

  private void take(Payload content, long sentAt) {
    viewer.servedBy(server, Objects.requireNonNull(connection).handshakeNanos());
    viewer.timed(content.length(), node.host().now() - sentAt);
    if (content.length() != asked.length() || !viewer.accept(asked.offset(), content)) {
      failed("wrong content");
    } else if (!viewer.ended()) {
      failuresInARow = 0;
      redirectsInARow = 0;
      long room = viewer.roomAt(nextRange().end());
      if (room <= node.host().now()) {
        request();
      } else {
        node.host().at(room, this::request);
      }
    }
  }

  private void follow(Optional<Redirect> redirect) {
    if (redirect.isEmpty() || ++redirectsInARow > MOST_REDIRECTS) {
      failed(redirect.isEmpty() ? "a redirect to no address" : "too many redirects");
    } else {
      viewer.note("redirects", 1);
      connect(redirect.get().address(), redirect.get().target());
    }
  }

  private void disconnect() {
    if (connection != null) {
      connection.close();
      connection = null;
    }
  }
}
