package io.edgebed.node.vcdn;

import io.edgebed.node.Node;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Response;
import io.edgebed.node.vcdn.Messages.Listing;
import io.edgebed.node.vcdn.Messages.Report;
import io.edgebed.node.vcdn.Messages.Update;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.vcdn.CostTable;
import io.edgebed.schemes.vcdn.Prices;
import io.edgebed.schemes.vcdn.ProxyState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A proxy's or a mapper's tie to the central database: its reports, and its copy of the tables. */
final class Member {
  private final Node node;
  private final CostTable table;
  private final Map<String, Listing> listings = new LinkedHashMap<>();
  private final Courier courier;
  private Consumer<Boolean> reported = arrived -> {};

  Member(Node node, Supplier<Optional<ProxyState>> state, List<Listing> recorded) {
    this.node = node;
    this.table = new CostTable(new Prices(node.deployment().settings()), LiveFeed.scheduleOf(node));
    long life = node.clock().elapsed();
    this.courier =
        new Courier(
            node,
            node.cdn().directory(),
            Messages.DATABASE,
            () -> new Report(life, state.get().orElse(null), recorded),
            arrived -> reported.accept(arrived));
    node.route(Messages.UPDATES, this::receive);
  }

  /** Sets up the database, and what answers hop probes, on the nodes that have them. */
  static void installCommon(Node node) {
    if (node.is(Role.DIRECTORY)) {
      node.part(CentralDatabase.class, CentralDatabase::new);
    } else if (node.is(Role.CLIENT) || node.isServer()) {
      HopProbes.answer(node);
    }
  }

  CostTable table() {
    return table;
  }

  /** By name, in the catalogue's order. Only mappers get them. */
  Map<String, Listing> listings() {
    return listings;
  }

  void report() {
    courier.wake();
  }

  /** Reports, and holds back the start of play until the database has passed that on. */
  void register(Node.Preparation preparation) {
    reported =
        arrived -> {
          reported = later -> {};
          if (arrived) {
            preparation.done();
          } else {
            preparation.failed(
                node.site().name()
                    + " cannot reach VCDN's central database on the directory host. Check the links between them.");
          }
        };
    report();
  }

  private void receive(Exchange exchange) {
    if (exchange.caller().address() != node.cdn().directory().address()) {
      exchange.respond(Response.of(Response.NOT_FOUND));
      return;
    }
    Messages.read(exchange, Update.class)
        .ifPresent(
            update -> {
              update.proxies().forEach(table::put);
              update.gone().forEach(table::remove);
              update.listings().forEach(listing -> listings.put(listing.name(), listing));
              exchange.respond(Response.of(Response.OK));
            });
  }
}
