package io.edgebed.node.push;

import io.edgebed.node.Node;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One tree edge: sends a child the titles that its subtree needs, a window of chunks at a time. */
final class ChildFeed {
  /** Enough unanswered chunks to fill TCP's largest usual window. */
  private static final int WINDOW = 16;

  private record Stretch(Title title, long offset, Payload content) {}

  private final Node node;
  private final Site child;
  private final BitSet needed;
  private final Consumer<String> failed;
  private final Deque<Stretch> waiting = new ArrayDeque<>();
  private @Nullable HttpConnection connection;
  private int unanswered;

  ChildFeed(Node node, Site child, BitSet needed, Consumer<String> failed) {
    this.node = node;
    this.child = child;
    this.needed = needed;
    this.failed = failed;
  }

  void offer(Title title, long offset, Payload content) {
    if (needed.get(title.id())) {
      waiting.add(new Stretch(title, offset, content));
      fillWindow();
    }
  }

  private void fillWindow() {
    while (unanswered < WINDOW && !waiting.isEmpty()) {
      Stretch next = waiting.remove();
      long length = Math.min(TreePush.CHUNK_BYTES, next.content.length());
      if (length < next.content.length()) {
        waiting.addFirst(
            new Stretch(
                next.title,
                next.offset + length,
                next.content.slice(length, next.content.length() - length)));
      }
      if (connection == null) {
        connection = node.host().connect(child.address(), node.setting(TreePush.TIMEOUT).toNanos());
      }
      unanswered++;
      String path = "/" + TreePush.FOLDER + "/" + next.title.name() + "/" + next.offset;
      connection.send(
          new Request("PUT", path, Map.of(), next.content.slice(0, length)),
          HttpConnection.Listener.of(this::answered, this::fail));
    }
  }

  private void answered(Response response) {
    if (response.status() == Response.OK) {
      unanswered--;
      fillWindow();
    } else {
      fail("HTTP status " + response.status());
    }
  }

  private void fail(String reason) {
    failed.accept(
        "the push from " + node.site().name() + " to " + child.name() + " failed: " + reason);
  }
}
