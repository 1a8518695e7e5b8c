package io.edgebed.node.hybrid;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.node.Deployment;
import io.edgebed.node.Distribution;
import io.edgebed.node.Node;
import io.edgebed.node.host.Response;
import io.edgebed.node.push.TreePush;
import io.edgebed.schemes.hybrid.HybridKeys;
import io.edgebed.schemes.settings.Key;
import java.util.ArrayList;
import java.util.List;

/**
 * Streams every title live down the tree, one copy on each tree link. The base quality reaches
 * every edge, and the high quality only the subtrees that have a replica.
 */
public final class LiveTree implements Distribution {
  static final String NAME = "live-tree";

  /** Each title has its own connections and rounds on every server. */
  private static final int MOST_TITLES = 100;

  /** A server's relays, by title id. */
  record Relays(List<Relay> byTitle) {
    static Relays of(Node node) {
      return node.part(
          Relays.class,
          server ->
              new Relays(
                  server.cdn().titles().stream().map(title -> new Relay(server, title)).toList()));
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Streams each title live down the tree, the high quality only toward its replicas.";
  }

  @Override
  public List<Key<?>> keys() {
    List<Key<?>> keys = new ArrayList<>(HybridKeys.ALL);
    keys.addAll(
        List.of(
            LiveKeys.CHUNK, LiveKeys.DELAY, LiveKeys.TIMEOUT, LiveKeys.ROUND, TreePush.TIMEOUT));
    return keys;
  }

  @Override
  public void install(Node node) {
    if (node.isServer()) {
      List<Relay> relays = Relays.of(node).byTitle();
      Fields.route(
          node,
          TreeMessage.FOLDER,
          TreeMessage.FIELDS,
          (exchange, fields) -> {
            var message = TreeMessage.of(fields, relays.size(), exchange.request().body());
            boolean taken = relays.get(message.title()).receive(exchange.caller(), message);
            exchange.respond(Response.of(taken ? Response.OK : TreeMessage.CONFLICT));
          });
    }
  }

  /** Whether a run uses this distribution. */
  public static boolean carries(Deployment deployment) {
    return deployment.scheme().distribution().equals(NAME);
  }

  @Override
  public void check(Deployment deployment) {
    Location scheme = Location.of("scheme " + deployment.scheme().name());
    if (!carries(deployment) || !deployment.scheme().delivery().equals(PeerAssisted.NAME)) {
      throw new BadInputException(
          scheme,
          "distribution '%s' and delivery '%s' work only together. Choose both or neither."
              .formatted(NAME, PeerAssisted.NAME));
    }
    if (!deployment.scheme().routing().equals("nearest-edge")) {
      throw new BadInputException(
          scheme,
          "a live tree needs routing 'nearest-edge'. Another would send viewers to the origin, which costs nothing in this model, and overstate the profit.");
    }
    if (deployment.cdn().titles().size() > MOST_TITLES) {
      throw new BadInputException(
          scheme,
          "each title is a live stream, and at most %s run at once. Lower catalogue.titles."
              .formatted(MOST_TITLES));
    }
    deployment.cdn().titles().forEach(title -> Broadcast.check(deployment, title));
  }
}
