package io.edgebed.results;

import io.edgebed.node.NodeRecord;
import io.edgebed.node.server.ContentStore;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** How many whole titles each edge held over time, from the events of its store. */
final class ReplicaHistory {
  private record Change(long nanos, int site, int held, int by) {}

  private final List<Change> changes = new ArrayList<>();
  private final int servers;

  ReplicaHistory(Cdn cdn, List<NodeRecord> nodes) {
    servers = cdn.servers().size();
    for (Site edge : cdn.edges()) {
      int held = 0;
      for (NodeRecord.Event event : nodes.get(edge.id()).events()) {
        int by =
            switch (event.kind()) {
              case ContentStore.REPLICA_EVENT -> (int) event.value();
              // A node loses its store with its life.
              case "killed", "restarted" -> -held;
              default -> 0;
            };
        if (by != 0) {
          held += by;
          changes.add(new Change(event.nanos(), edge.id(), held, by));
        }
      }
    }
    changes.sort(Comparator.comparingLong(Change::nanos));
  }

  /** What each server held at a time of play, by site id; 0 for the origin. */
  int[] heldAt(long nanos) {
    int[] held = new int[servers];
    changes.stream()
        .takeWhile(change -> change.nanos() <= nanos)
        .forEach(change -> held[change.site()] = change.held());
    return held;
  }

  int totalAt(long nanos) {
    return Arrays.stream(heldAt(nanos)).sum();
  }

  /** The most that were held at once, from a time of play on. */
  int peakFrom(long nanos) {
    int total = totalAt(nanos);
    int peak = total;
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      if (change.nanos() > nanos) {
        total += change.by();
        if (i + 1 == changes.size() || changes.get(i + 1).nanos() > change.nanos()) {
          peak = Math.max(peak, total);
        }
      }
    }
    return peak;
  }
}
