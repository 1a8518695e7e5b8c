package io.edgebed.node.dispatch;

import io.edgebed.node.Node;
import io.edgebed.node.RequestRouting;
import io.edgebed.node.directory.DnsRouting;
import io.edgebed.node.directory.ServerStatus;
import io.edgebed.node.directory.StatusReporter;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Response;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.Reads;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.routing.LeastLoaded;
import io.edgebed.schemes.settings.Key;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Routing through each area's dispatcher (Gaber, Sumari and Budiarto), by HTTP redirects. A
 * dispatcher sends a viewer to the holder with the fewest streams, or to the dispatcher of the
 * nearest area that has the title. It never rejects: a full server does.
 */
public final class DispatcherRouting implements RequestRouting {
  public static final String NAME = "dispatcher";

  /** The counter of viewers that a dispatcher sent to a server or to another dispatcher. */
  public static final String REQUESTS = "dispatcher_requests";

  /** The counter of those that it had to send out of their own area. */
  public static final String SENT_AWAY = "dispatcher_sent_away";

  /** Asks a dispatcher to name a server, so that stale views cannot make a loop of dispatchers. */
  private static final String FINAL = "?redirected";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "The area's dispatcher redirects to the holder with the fewest streams, or to the nearest area with the title.";
  }

  @Override
  public List<Key<?>> keys() {
    return List.of(StatusReporter.HEARTBEAT);
  }

  @Override
  public boolean usesDispatchers() {
    return true;
  }

  @Override
  public Locator install(Node node) {
    if (node.cdn().sites(Role.DISPATCHER).isEmpty()) {
      // In a plan made by hand without dispatchers, the directory makes the same choice.
      return new DnsRouting(new LeastLoaded()).install(node);
    }
    if (node.is(Role.DISPATCHER)) {
      ServerStatus servers = ServerStatus.of(node);
      node.route("titles", exchange -> dispatch(node, servers, exchange));
    } else if (node.is(Role.EDGE)) {
      for (Site dispatcher : node.cdn().sites(Role.DISPATCHER)) {
        StatusReporter.of(node).reportTo(dispatcher, dispatcher.area() == node.site().area());
      }
    }
    return (title, found, failed) ->
        ask(
            FrontDoors.of(node),
            FrontDoors.of(node).nearest(),
            ContentServer.pathOf(title),
            found,
            failed);
  }

  private static void ask(
      FrontDoors doors, Site door, String target, IntConsumer found, Consumer<String> failed) {
    doors
        .call(door, failed)
        .getRedirect(
            target,
            next -> {
              if (next.site().role() == Role.DISPATCHER) {
                ask(
                    doors,
                    doors.shuns(next.site()) ? door : next.site(),
                    next.target(),
                    found,
                    failed);
              } else {
                found.accept(next.site().address());
              }
            });
  }

  private static void dispatch(Node node, ServerStatus servers, Exchange exchange) {
    Cdn cdn = node.cdn();
    Title title = ContentServer.titleAt(cdn, exchange.request().path()).orElse(null);
    if (title == null) {
      exchange.respond(Response.of(Response.NOT_FOUND));
      return;
    }
    if (Reads.refuseOthers(exchange)) {
      return;
    }
    Site client = cdn.siteAt(exchange.caller().address()).orElse(node.site());
    Site server = new LeastLoaded().choose(servers, client, title);
    boolean first = !exchange.request().target().endsWith(FINAL);
    if (first) {
      servers.requested(client, title);
      node.recorder().count(REQUESTS, 1);
      node.recorder().count(SENT_AWAY, server.area() == client.area() ? 0 : 1);
    }
    Optional<Site> colleague =
        first && server.area() != node.site().area() && server.area() != client.area()
            ? cdn.sites(Role.DISPATCHER).stream()
                .filter(other -> other.area() == server.area())
                .findFirst()
            : Optional.empty();
    if (colleague.isPresent()) {
      exchange.respond(
          Response.redirect(colleague.get().address(), ContentServer.pathOf(title) + FINAL));
    } else {
      servers.expectStream(server);
      exchange.respond(Response.redirect(server.address(), ContentServer.pathOf(title)));
    }
  }
}
