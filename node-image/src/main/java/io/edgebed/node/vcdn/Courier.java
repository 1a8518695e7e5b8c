package io.edgebed.node.vcdn;

import io.edgebed.node.Node;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.node.push.TreePush;
import io.edgebed.schemes.cdn.Site;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps another host up to date over one connection. It has one message under way at most, and
 * writes the next only when that is answered, so changes that come fast travel together.
 */
final class Courier {
  private static final long GATHERING_NANOS = 10_000_000;

  private final Node node;
  private final Site to;
  private final String folder;
  private final Supplier<Object> next;
  private final Consumer<Boolean> ended;
  private @Nullable HttpConnection connection;
  private boolean wanted;
  private boolean busy;

  /** The listener hears of each message whether it arrived. A lost one is not sent again. */
  Courier(Node node, Site to, String folder, Supplier<Object> next, Consumer<Boolean> ended) {
    this.node = node;
    this.to = to;
    this.folder = folder;
    this.next = next;
    this.ended = ended;
  }

  /** Sends a message soon. */
  void wake() {
    wanted = true;
    if (!busy) {
      busy = true;
      node.host().after(GATHERING_NANOS, this::send);
    }
  }

  boolean isIdle() {
    return !busy;
  }

  private void send() {
    wanted = false;
    if (connection == null) {
      connection =
          node.host()
              .connect(
                  to.address(),
                  node.setting(node.clock().playing() ? PlayerKeys.PATIENCE : TreePush.TIMEOUT)
                      .toNanos());
    }
    HttpConnection used = connection;
    used.send(
        Request.post("/" + folder, Messages.write(next.get())),
        HttpConnection.Listener.of(
            response -> end(used, response.status() == Response.OK), reason -> end(used, false)));
  }

  private void end(HttpConnection used, boolean arrived) {
    if (!arrived || !node.clock().playing()) {
      // Play gets a fresh connection, with its own shorter patience.
      used.close();
      connection = null;
    }
    busy = false;
    if (wanted && arrived) {
      wake();
    }
    ended.accept(arrived);
  }
}
