package io.edgebed.node.vcdn;

import io.edgebed.node.Deployment;
import io.edgebed.node.Node;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.server.ContentStore;
import io.edgebed.node.server.TitleTransfer;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.vcdn.Lease;
import io.edgebed.schemes.vcdn.LiveSchedule;
import io.edgebed.schemes.vcdn.LiveSchedule.Programme;
import io.edgebed.units.ByteSize;
import io.edgebed.units.Durations;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;

/**
 * An origin proxy's recording of one programme from the multicast feed. Afterwards it fetches any
 * lost datagrams from the station by unicast, and describes the title to the central database.
 */
final class Recording {
  /** Lets a join reach the station before the start, and the last datagram arrive after the end. */
  private static final long MARGIN_NANOS = 300_000_000;

  private static final long RETRY_NANOS = 1_000_000_000;

  private final Node node;
  private final Activity activity;
  private final Programme programme;
  private final Title title;

  private Recording(Node node, Activity activity, Programme programme) {
    this.node = node;
    this.activity = activity;
    this.programme = programme;
    this.title = programme.title();
  }

  private static List<Site> recorders(Deployment deployment) {
    Settings settings = deployment.settings();
    List<Site> edges = deployment.cdn().edges();
    return settings
        .find(VcdnKeys.ORIGIN_PROXIES)
        .map(
            names ->
                edges.stream()
                    .filter(edge -> names.stream().anyMatch(edge.name()::equalsIgnoreCase))
                    .toList())
        .orElseGet(
            () ->
                edges.stream()
                    .filter(edge -> Lease.of(edge, settings).isEmpty())
                    .limit(1)
                    .toList());
  }

  static void check(Deployment deployment) {
    Settings settings = deployment.settings();
    Cdn cdn = deployment.cdn();
    List<Programme> programmes = new LiveSchedule(cdn, settings).programmes();
    for (Site recorder : recorders(deployment)) {
      if (Lease.of(recorder, settings).isPresent()) {
        throw settings.refuse(
            VcdnKeys.ORIGIN_PROXIES,
            recorder.name()
                + " is an ISP's, and could leave with its recordings. Name another edge.");
      }
      BitSet titles = deployment.placement().titlesOn(recorder.id());
      programmes.forEach(programme -> titles.set(programme.title().id()));
      var needed = new ByteSize(titles.stream().mapToLong(id -> cdn.title(id).bytes()).sum());
      if (needed.compareTo(cdn.edgeStorage()) > 0) {
        throw settings.refuse(
            LiveSchedule.TITLES,
            "to record these, "
                + recorder.name()
                + " needs "
                + needed
                + ". Raise sites.edge_storage, or list fewer titles.");
      }
    }
  }

  /** Books the programmes that are still to come or on air, if this node is an origin proxy. */
  static void install(Node node, Activity activity) {
    for (Programme programme : LiveFeed.scheduleOf(node).programmes()) {
      if (recorders(node.deployment()).contains(node.site())
          && !LiveFeed.hasAired(node, programme.title())
          && ContentStore.of(node).reserve(programme.title())) {
        Presence.of(node).willRecord(programme.title());
        var recording = new Recording(node, activity, programme);
        node.onPlay(
            () ->
                node.host()
                    .after(
                        Math.max(0, programme.startNanos() - MARGIN_NANOS - node.clock().elapsed()),
                        recording::start));
      }
    }
  }

  private void start() {
    activity.begin();
    DatagramPort feed =
        LiveFeed.tuneIn(
            node,
            title,
            (offset, content) -> {
              if (ContentStore.of(node).accept(title, offset, content)) {
                node.recorder().count("recorded_bytes", (double) content.length());
              }
            });
    node.host()
        .at(
            node.clock().hostTime(programme.endNanos() + MARGIN_NANOS),
            () -> {
              feed.close();
              complete();
            });
  }

  private void complete() {
    if (ContentStore.of(node).holds(title)) {
      String start = Durations.format(Duration.ofNanos(programme.startNanos()));
      Presence.of(node)
          .hasRecorded(
              Messages.Listing.of(
                  title, "Broadcast at " + start + " and recorded by " + node.site().name() + "."));
      activity.end();
    } else {
      TitleTransfer.start(
          node,
          title,
          node.cdn().origin(),
          whole -> node.host().after(whole ? 0 : RETRY_NANOS, this::complete));
    }
  }
}
