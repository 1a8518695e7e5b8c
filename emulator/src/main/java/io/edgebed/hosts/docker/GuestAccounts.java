package io.edgebed.hosts.docker;

import io.edgebed.engine.Observations;
import io.edgebed.node.Deployment;
import io.edgebed.node.NodeRecord;
import io.edgebed.node.ViewingRecord;
import io.edgebed.node.server.ContentServer;
import io.edgebed.scenario.HostKeys;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The counters of servers that are users' images. An image reports nothing, so what it sent is
 * taken from those who received and verified it.
 */
final class GuestAccounts {
  /** Counts what one of Edgebed's edges fetched from the origin. */
  private static final String PULLED_BYTES = "pulled_bytes";

  private GuestAccounts() {}

  static Observations complete(Observations observed, Deployment deployment) {
    boolean guestEdges = HostKeys.imageOf(Role.EDGE, deployment.settings()).isPresent();
    List<NodeRecord> nodes = new ArrayList<>(observed.nodes());
    for (Site server : deployment.cdn().servers()) {
      if (HostKeys.imageOf(server.role(), deployment.settings()).isPresent()) {
        double served =
            observed.viewings().stream()
                .filter(
                    viewing ->
                        viewing.server() == server.id()
                            && deployment.viewings().get(viewing.viewing()).startNanos()
                                >= deployment.warmUpNanos())
                .mapToDouble(ViewingRecord::bytes)
                .sum();
        // Nobody counts the content that goes from one image to another.
        double pulled =
            guestEdges ? Double.NaN : observed.total(PULLED_BYTES, deployment.cdn().edges());
        NodeRecord own = nodes.get(server.id());
        Map<String, Double> counters = new TreeMap<>(own.counters());
        counters.put(ContentServer.SERVED_BYTES, served);
        counters.put(
            ContentServer.EGRESS_BYTES, server.role() == Role.ORIGIN ? served + pulled : served);
        nodes.set(
            server.id(), new NodeRecord(server.id(), own.preparing(), counters, own.events()));
      }
    }
    return new Observations(
        nodes,
        observed.viewings(),
        observed.links(),
        observed.preparation(),
        observed.play(),
        observed.judgement());
  }
}
