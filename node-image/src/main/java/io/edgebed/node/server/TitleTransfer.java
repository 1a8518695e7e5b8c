package io.edgebed.node.server;

import io.edgebed.node.Node;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.host.ByteRange;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Copies what a store lacks of a title from another server, by pipelined HTTP range requests. */
public final class TitleTransfer {
  /** The counter of content bytes that a server copied from others during play. */
  public static final String FETCHED_BYTES = "fetched_bytes";

  private static final int CHUNK_BYTES = 256 * 1024;
  private static final int WINDOW = 16;

  private final Node node;
  private final Title title;
  private final Consumer<Boolean> ended;
  private final Deque<ByteRange> wanted;
  private final HttpConnection connection;
  private int unanswered;
  private boolean over;

  private TitleTransfer(Node node, Title title, Site source, Consumer<Boolean> ended) {
    this.node = node;
    this.title = title;
    this.ended = ended;
    this.wanted = new ArrayDeque<>(ContentStore.of(node).gaps(title));
    this.connection =
        node.host().connect(source.address(), node.setting(PlayerKeys.PATIENCE).toNanos());
  }

  /**
   * Starts to fetch a title that the store lacks some of, and has room for.
   *
   * @param ended hears, later, whether the title is now whole
   */
  public static void start(Node node, Title title, Site source, Consumer<Boolean> ended) {
    new TitleTransfer(node, title, source, ended).fillWindow();
  }

  private void fillWindow() {
    while (unanswered < WINDOW && !wanted.isEmpty()) {
      ByteRange gap = wanted.remove();
      var chunk = new ByteRange(gap.offset(), Math.min(CHUNK_BYTES, gap.length()));
      if (chunk.end() < gap.end()) {
        wanted.addFirst(new ByteRange(chunk.end(), gap.end() - chunk.end()));
      }
      unanswered++;
      connection.send(
          Request.get(ContentServer.pathOf(title), chunk),
          HttpConnection.Listener.of(response -> take(chunk, response), reason -> end(false)));
    }
  }

  private void take(ByteRange chunk, Response response) {
    if (response.status() != Response.PARTIAL_CONTENT
        || response.body().length() != chunk.length()
        || !ContentStore.of(node).accept(title, chunk.offset(), response.body())) {
      end(false);
      return;
    }
    node.recorder().count(FETCHED_BYTES, (double) chunk.length());
    unanswered--;
    fillWindow();
    if (unanswered == 0) {
      end(true);
    }
  }

  private void end(boolean whole) {
    if (!over) {
      over = true;
      connection.close();
      ended.accept(whole);
    }
  }
}
