package io.edgebed.node.vcdn;

import io.edgebed.node.Node;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Response;
import io.edgebed.node.server.ContentStore;
import io.edgebed.node.server.TitleTransfer;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * Takes up other proxies' offers. {@code POST /offers/NAME} asks this proxy to serve a title. It
 * fetches the title from the caller if it must, and answers 200 once viewers may come.
 */
final class Intake {
  static final String FOLDER = "offers";

  private final Node node;
  private final Presence presence;
  private final ContentStore store;
  private final Activity activity;
  private final Decider decider;
  private final Map<Title, List<Exchange>> fetching = new HashMap<>();

  Intake(Node node, Activity activity, Decider decider) {
    this.node = node;
    this.presence = Presence.of(node);
    this.store = ContentStore.of(node);
    this.activity = activity;
    this.decider = decider;
  }

  void receive(Exchange offer) {
    String path = offer.request().path();
    Title title = node.cdn().titleNamed(path.substring(path.lastIndexOf('/') + 1)).orElse(null);
    Site source =
        node.cdn()
            .siteAt(offer.caller().address())
            .filter(site -> site.role() == Role.EDGE || site.role() == Role.ORIGIN)
            .orElse(null);
    if (title == null || source == null || !offer.request().method().equals("POST")) {
      offer.respond(Response.of(Response.NOT_FOUND));
    } else if (!presence.inPool() || presence.spareStreams() <= 0 || decider.isMovingAway()) {
      // Without the last test, two proxies could each move to the other, to be the one that sleeps.
      offer.respond(Response.of(Response.UNAVAILABLE));
    } else if (store.holds(title)) {
      accept(title, offer);
    } else if (fetching.containsKey(title)) {
      fetching.get(title).add(offer);
    } else if (makeRoom(title)) {
      fetch(title, source, offer);
    } else {
      offer.respond(Response.of(Response.UNAVAILABLE));
    }
  }

  /** Evicts titles that nobody is watching, oldest first, if that frees enough. */
  private boolean makeRoom(Title title) {
    List<Title> idle =
        store.replicas().stream()
            .filter(other -> decider.isUnused(other) && presence.mayDrop(other))
            .toList();
    if (store.freeBytes() + idle.stream().mapToLong(Title::bytes).sum() >= title.bytes()) {
      for (Iterator<Title> victims = idle.iterator(); !store.reserve(title); ) {
        store.drop(victims.next());
      }
    }
    return store.reserve(title);
  }

  private void fetch(Title title, Site source, Exchange first) {
    List<Exchange> offers = new ArrayList<>(List.of(first));
    fetching.put(title, offers);
    activity.begin();
    TitleTransfer.start(
        node,
        title,
        source,
        whole -> {
          fetching.remove(title);
          activity.end();
          if (whole && presence.inPool()) {
            offers.forEach(offer -> accept(title, offer));
            return;
          }
          if (!presence.keeps(title)) {
            store.drop(title);
          }
          offers.forEach(offer -> offer.respond(Response.of(Response.BAD_GATEWAY)));
        });
  }

  private void accept(Title title, Exchange offer) {
    presence.setOffered(title, true);
    decider.hold(title);
    activity.useFor(node.setting(VcdnKeys.HOLD).toNanos());
    offer.respond(Response.of(Response.OK));
  }
}
