package io.edgebed.node.push;

import io.edgebed.node.Deployment;
import io.edgebed.node.Distribution;
import io.edgebed.node.Node;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Response;
import io.edgebed.node.server.ContentStore;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.units.Durations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Application-level multicast of the placement, before play. A title goes down a tree edge once if
 * any server below needs it. Each edge passes a chunk on as soon as it has it, and keeps it only if
 * it is to hold the title.
 */
public final class TreePush implements Distribution {
  /** The counter of content bytes that an edge received from its parent. */
  public static final String RECEIVED_BYTES = "push_received_bytes";

  static final String FOLDER = "replicas";
  static final int CHUNK_BYTES = 256 * 1024;

  public static final Key<Duration> TIMEOUT =
      Key.of(
          "distribution.timeout",
          ValueType.interval(),
          "120s",
          "How long the replicas may take to reach the edges before the run fails.");

  private static final Pattern CHUNK_PATH = Pattern.compile("/" + FOLDER + "/([^/]+)/(\\d{1,18})");

  @Override
  public String name() {
    return "push";
  }

  @Override
  public String description() {
    return "Pushes the placement down the tree before play; replicas then stay where they are.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(TIMEOUT);
  }

  @Override
  public boolean pushesPlacement() {
    return true;
  }

  @Override
  public void install(Node node) {
    if (node.isServer()) {
      var relay = new Relay(node);
      node.route(FOLDER, relay::receive);
      node.onPrepare(relay::prepare);
    }
  }

  /** The content that a server gets from its parent, for itself and for those below it. */
  public static long bytesFor(Deployment deployment, int server) {
    return neededBelow(deployment, server).stream()
        .mapToLong(id -> deployment.cdn().title(id).bytes())
        .sum();
  }

  private static BitSet neededBelow(Deployment deployment, int server) {
    var needed = new BitSet();
    deployment.tree().subtree(server).forEach(s -> needed.or(deployment.placement().titlesOn(s)));
    return needed;
  }

  /** One server's part. */
  private static final class Relay {
    private final Node node;
    private final BitSet own;
    private final List<ChildFeed> children = new ArrayList<>();
    private long awaitedBytes;
    private Node.@Nullable Preparation preparation;

    Relay(Node node) {
      this.node = node;
      this.own = node.deployment().placement().titlesOn(node.site().id());
      for (int child : node.deployment().tree().children(node.site().id())) {
        children.add(
            new ChildFeed(
                node, node.cdn().site(child), neededBelow(node.deployment(), child), this::fail));
      }
      if (node.is(Role.EDGE)) {
        awaitedBytes = bytesFor(node.deployment(), node.site().id());
      }
    }

    void prepare(Node.Preparation started) {
      preparation = started;
      node.host().after(node.setting(TIMEOUT).toNanos(), this::timeOut);
      if (node.is(Role.ORIGIN)) {
        for (Title title : node.cdn().titles()) {
          children.forEach(
              child -> child.offer(title, 0, ContentStore.of(node).read(title, 0, title.bytes())));
        }
      }
      reportIfComplete();
    }

    void receive(Exchange exchange) {
      Matcher path = CHUNK_PATH.matcher(exchange.request().path());
      Title title = path.matches() ? node.cdn().titleNamed(path.group(1)).orElse(null) : null;
      Payload chunk = exchange.request().body();
      long offset = title == null ? 0 : Long.parseLong(path.group(2));
      if (title == null
          || !(own.get(title.id())
              ? ContentStore.of(node).accept(title, offset, chunk)
              : chunk.matches(title, offset))) {
        exchange.respond(Response.of(Response.BAD_REQUEST));
        return;
      }
      exchange.respond(Response.of(Response.OK));
      node.recorder().count(RECEIVED_BYTES, (double) chunk.length());
      // Checked bytes need no memory while they wait for a slower child.
      children.forEach(
          child -> child.offer(title, offset, Payload.of(title, offset, chunk.length())));
      awaitedBytes -= chunk.length();
      reportIfComplete();
    }

    private void reportIfComplete() {
      if (awaitedBytes == 0 && preparation != null) {
        preparation.done();
      }
    }

    private void timeOut() {
      if (awaitedBytes > 0) {
        fail(
            node.site().name()
                + " still lacked "
                + awaitedBytes
                + " bytes of replicas after "
                + Durations.format(node.setting(TIMEOUT))
                + ". Raise distribution.timeout, or make the catalogue smaller or the links faster.");
      }
    }

    private void fail(String reason) {
      if (preparation != null && !node.clock().playing()) {
        preparation.failed(reason);
      }
    }
  }
}
