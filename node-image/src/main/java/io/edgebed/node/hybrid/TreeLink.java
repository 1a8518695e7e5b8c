package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Response;
import io.edgebed.node.push.TreePush;
import io.edgebed.schemes.cdn.Site;
import java.util.function.Consumer;

/** The sending end of one direction between a parent and a child. */
final class TreeLink implements HttpConnection.Listener {
  private final Host host;
  private final Site neighbour;
  private final int title;
  private final long token;
  private final Consumer<String> broken;
  private final HttpConnection connection;
  private int unanswered;
  private long progressAt;
  private long sentAt;
  private boolean closed;

  /** The connection is patient enough for a crowded start; during play, its owner watches it. */
  TreeLink(Node node, Site neighbour, int title, long token, Consumer<String> broken) {
    this.host = node.host();
    this.neighbour = neighbour;
    this.title = title;
    this.token = token;
    this.broken = broken;
    connection = host.connect(neighbour.address(), node.setting(TreePush.TIMEOUT).toNanos());
  }

  Site neighbour() {
    return neighbour;
  }

  /** Whether a message belongs to this attachment. */
  boolean matches(Exchange.Caller from, TreeMessage message) {
    return !closed && from.address() == neighbour.address() && message.token() == token;
  }

  void send(TreeMessage.Kind kind, long number, Payload body) {
    sentAt = host.now();
    if (unanswered++ == 0) {
      progressAt = sentAt;
    }
    connection.send(new TreeMessage(title, token, kind, number, body).toRequest(), this);
  }

  long idleNanos() {
    return host.now() - sentAt;
  }

  /** How long it has waited for an acknowledgement. */
  long stuckNanos() {
    return unanswered == 0 ? 0 : host.now() - progressAt;
  }

  void close() {
    closed = true;
    connection.close();
  }

  @Override
  public void answered(Response response, long requestSentAt) {
    unanswered--;
    progressAt = host.now();
    if (response.status() != Response.OK) {
      failed("HTTP status " + response.status());
    }
  }

  @Override
  public void failed(String reason) {
    if (!closed) {
      close();
      broken.accept(reason);
    }
  }
}
