package io.edgebed.plan;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.Suggestions;
import io.edgebed.network.HostSpec;
import io.edgebed.network.LinkChange;
import io.edgebed.network.LinkEvent;
import io.edgebed.network.LinkModel;
import io.edgebed.network.LinkSelector;
import io.edgebed.network.NetworkSpec;
import io.edgebed.node.Deployment;
import io.edgebed.scenario.LinkKeys;
import io.edgebed.scenario.NetworkKeys;
import io.edgebed.scenario.Scenario;
import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.topology.ReadyTopology;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Describes the network that a scenario's hosts hang from. */
final class Wiring {
  private Wiring() {}

  static NetworkSpec network(
      Scenario scenario, ReadyTopology topology, List<Site> sites, long seed) {
    Settings settings = scenario.settings();
    NetworkSpec.Builder network =
        NetworkSpec.builder(topology)
            .metric(settings.get(NetworkKeys.ROUTING))
            .ecmp(settings.get(NetworkKeys.ECMP))
            .convergence(settings.get(NetworkKeys.CONVERGENCE))
            .bursts(settings.get(NetworkKeys.BURSTS))
            .hardLimit(settings.find(NetworkKeys.HARD_LIMIT).orElse(null))
            .sampleInterval(settings.get(NetworkKeys.SAMPLE_INTERVAL))
            .seed(Seeds.derive(seed, "network"))
            .override(
                LinkSelector.BACKBONE, LinkKeys.BACKBONE.change(settings), Location.of("backbone"));
    LinkModel client = LinkKeys.CLIENT.change(settings).applyTo(LinkModel.IDEAL);
    LinkModel clientUplink = LinkKeys.CLIENT_UPLINK.change(settings).applyTo(client);
    LinkModel server = LinkKeys.SERVER.change(settings).applyTo(LinkModel.IDEAL);
    LinkModel edge = LinkKeys.EDGE.change(settings).applyTo(server);
    LinkModel origin = LinkKeys.ORIGIN.change(settings).applyTo(server);
    for (Site site : sites) {
      LinkModel down =
          switch (site.role()) {
            case CLIENT -> client;
            case EDGE -> edge;
            case ORIGIN, VIDEO_SERVER -> origin;
            case DIRECTORY, DISPATCHER -> server;
          };
      network.host(
          new HostSpec(
              site.name(),
              site.address(),
              site.router(),
              site.role() == Role.CLIENT ? clientUplink : down,
              down));
    }
    for (Scenario.LinkOverride link : scenario.links()) {
      network.override(
          LinkSelector.parse(link.links()),
          LinkChange.of(link.settings(), Path.of(""), link.location()),
          link.location());
    }
    for (Scenario.Event event : scenario.events()) {
      linkAction(event)
          .ifPresent(
              action ->
                  network.event(
                      new LinkEvent(
                          event.at(),
                          LinkSelector.parse(event.subject()),
                          action,
                          event.location())));
    }
    return network.build();
  }

  private static Optional<LinkEvent.Action> linkAction(Scenario.Event event) {
    return switch (event.action()) {
      case DOWN -> Optional.of(new LinkEvent.Down());
      case UP -> Optional.of(new LinkEvent.Up());
      case CHANGE ->
          Optional.of(
              new LinkEvent.Change(LinkChange.of(event.settings(), Path.of(""), event.location())));
      case KILL, RESTART -> Optional.empty();
    };
  }

  /** The events that strike hosts, in order of time. */
  static List<Deployment.Fault> faults(Scenario scenario, List<Site> sites) {
    List<String> names = sites.stream().map(Site::name).toList();
    List<Deployment.Fault> faults = new ArrayList<>();
    for (Scenario.Event event : scenario.events()) {
      if (linkAction(event).isEmpty()) {
        int site = names.indexOf(event.subject().toLowerCase(Locale.ROOT));
        if (site < 0) {
          throw new BadInputException(
              event.location(),
              "there is no host '"
                  + event.subject()
                  + "'. "
                  + Suggestions.hint(event.subject(), names));
        }
        faults.add(
            new Deployment.Fault(
                event.at().toNanos(), site, event.action() == Scenario.Action.RESTART));
      }
    }
    faults.sort(Comparator.comparingLong(Deployment.Fault::nanos));
    return faults;
  }
}
