package io.edgebed.node.vcdn;

import io.edgebed.node.Node;
import io.edgebed.node.RequestRouting;
import io.edgebed.node.directory.StatusReporter;
import io.edgebed.node.dispatch.FrontDoors;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Response;
import io.edgebed.node.server.ContentServer;
import io.edgebed.node.server.Reads;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.vcdn.CostTable;
import io.edgebed.schemes.vcdn.Prices;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * Routing as in VCDN. A viewer asks its area's search server for a title's URN, and the URN mapper
 * on the same host for the best proxy's URL. The mapper's path is that of RFC 2169.
 */
public final class UrnMapper implements RequestRouting {
  static final String URN = "urn:vcdn:";
  static final String RESOLVE = "/uri-res/N2L?";

  @Override
  public String name() {
    return "urn-mapper";
  }

  @Override
  public String description() {
    return "The area's search server gives a URN, and its mapper redirects to the holder that VCDN's cost table makes cheapest.";
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.concat(VcdnKeys.OF_POOL.stream(), Prices.KEYS.stream()).toList();
  }

  @Override
  public boolean usesDispatchers() {
    return true;
  }

  @Override
  public Locator install(Node node) {
    Member.installCommon(node);
    if (node.isServer()) {
      Presence.of(node);
    } else if (node.is(Role.DISPATCHER)) {
      var member = new Member(node, Optional::empty, List.of());
      node.onPrepare(member::register);
      node.onPlay(
          () -> {
            member.report();
            node.every(node.setting(StatusReporter.HEARTBEAT).toNanos(), member::report);
          });
      var search = new SearchServer(member.listings());
      node.route(SearchServer.SEARCH, search::search);
      node.route(SearchServer.GUIDE, search::guide);
      node.route("uri-res", exchange -> resolve(node, member.table(), exchange));
    }
    return (title, found, failed) -> locate(FrontDoors.of(node), title, found, failed);
  }

  private static void locate(
      FrontDoors doors, Title title, IntConsumer found, Consumer<String> failed) {
    FrontDoors.Call call = doors.call(doors.nearest(), failed);
    call.get(
        "/" + SearchServer.SEARCH + "?q=" + title.name(),
        results ->
            new String(results.body().toBytes(), StandardCharsets.UTF_8)
                .lines()
                .filter((URN + title.name())::equals)
                .findFirst()
                .ifPresentOrElse(
                    urn ->
                        call.getRedirect(
                            RESOLVE + urn, place -> found.accept(place.site().address())),
                    () -> call.fail("the search found nothing")));
  }

  private static void resolve(Node node, CostTable table, Exchange exchange) {
    if (Reads.refuseOthers(exchange)) {
      return;
    }
    String target = exchange.request().target().replaceAll("%3[aA]", ":");
    Optional<Title> title =
        target.startsWith(RESOLVE + URN)
            ? node.cdn().titleNamed(target.substring((RESOLVE + URN).length()))
            : Optional.empty();
    if (title.isEmpty()) {
      exchange.respond(Response.of(Response.NOT_FOUND));
      return;
    }
    node.recorder().count("urn_lookups", 1);
    Site proxy = node.cdn().site(table.best(title.get(), regionOf(exchange, node), any -> true));
    exchange.respond(Response.redirect(proxy.address(), ContentServer.pathOf(title.get())));
  }

  static int regionOf(Exchange exchange, Node node) {
    return regionOf(exchange.caller().address(), node);
  }

  /** A host of no area is taken to be in the asked node's, or else the first. */
  static int regionOf(int address, Node node) {
    return node.cdn()
        .siteAt(address)
        .map(Site::area)
        .filter(area -> area != Site.NO_AREA)
        .orElse(Math.max(0, node.site().area()));
  }
}
