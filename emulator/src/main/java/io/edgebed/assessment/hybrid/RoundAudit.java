package io.edgebed.assessment.hybrid;

import io.edgebed.engine.Observations;
import io.edgebed.node.Deployment;
import io.edgebed.node.NodeRecord;
import io.edgebed.node.hybrid.Economy;
import io.edgebed.node.hybrid.Ledger;
import io.edgebed.node.hybrid.Standing;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.hybrid.HybridPlacement;
import io.edgebed.schemes.hybrid.Market;
import io.edgebed.schemes.placement.PlacementPolicy;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Recomputes each round of placement centrally, from what the edges recorded. A round that a fault
 * or the end of the run cut short has no one result, and is left out.
 */
final class RoundAudit {
  /** The edges' records of one title at one moment. */
  private static final class Snapshot {
    final SortedMap<Integer, Standing> standings = new TreeMap<>();
    final SortedMap<Integer, Boolean> replicas = new TreeMap<>();
    boolean entangled;
    long lastNanos;

    void enter(int edge, Standing standing) {
      entangled |= standings.put(edge, standing) != null;
    }

    void decide(int edge, NodeRecord.Event event) {
      replicas.put(edge, event.value() > 0);
      lastNanos = Math.max(lastNanos, event.nanos());
    }

    boolean whole() {
      return !entangled
          && standings.keySet().equals(replicas.keySet())
          && standings.values().stream()
              .allMatch(edge -> edge.parent() == 0 || standings.containsKey(edge.parent()));
    }

    BitSet replicaPositions() {
      var positions = new BitSet();
      int position = 0;
      for (boolean replica : replicas.values()) {
        positions.set(position++, replica);
      }
      return positions;
    }
  }

  private record RoundId(int title, long millis) {}

  private final Deployment deployment;
  private final Economy economy;
  private final Map<RoundId, Snapshot> rounds = new LinkedHashMap<>();
  private final Map<Integer, Snapshot> closings = new TreeMap<>();

  RoundAudit(Deployment deployment, Observations observed) {
    this.deployment = deployment;
    economy = new Economy(deployment);
    for (Site edge : deployment.cdn().edges()) {
      observed.nodes().get(edge.id()).events().forEach(event -> read(edge.id(), event));
    }
    rounds
        .entrySet()
        .removeIf(
            round ->
                !round.getValue().whole()
                    || round.getKey().millis * 1_000_000 < deployment.warmUpNanos());
  }

  int rounds() {
    return rounds.size();
  }

  int mismatches() {
    int mismatches = 0;
    for (Map.Entry<RoundId, Snapshot> round : rounds.entrySet()) {
      var policy = (HybridPlacement) PlacementPolicy.KNOWN.get(deployment.scheme().placement());
      BitSet central =
          policy.choose(market(round.getKey().title, round.getValue()), economy.seed());
      mismatches += central.equals(round.getValue().replicaPositions()) ? 0 : 1;
    }
    return mismatches;
  }

  double medianMillis() {
    double[] millis =
        rounds.entrySet().stream()
            .mapToDouble(round -> round.getValue().lastNanos / 1e6 - round.getKey().millis)
            .sorted()
            .toArray();
    int count = millis.length;
    return count == 0 ? Double.NaN : (millis[(count - 1) / 2] + millis[count / 2]) / 2;
  }

  /** The model's profit as the broadcast ends; NaN if the tree was broken just then. */
  double closingProfit() {
    double profit = closings.isEmpty() ? Double.NaN : 0;
    for (Map.Entry<Integer, Snapshot> closing : closings.entrySet()) {
      Snapshot edges = closing.getValue();
      profit +=
          edges.whole()
              ? market(closing.getKey(), edges).accounts(edges.replicaPositions()).netProfit()
              : Double.NaN;
    }
    return profit;
  }

  private Market market(int title, Snapshot edges) {
    return economy.market(deployment.cdn().title(title), edges.standings);
  }

  private void read(int edge, NodeRecord.Event event) {
    switch (event.kind()) {
      case Ledger.SURVEYED -> {
        Standing standing = Standing.parse(event.subject());
        roundOf(standing).enter(edge, standing);
      }
      case Ledger.DECIDED -> roundOf(Standing.parse(event.subject())).decide(edge, event);
      case Ledger.CLOSING -> {
        Standing standing = Standing.parse(event.subject());
        Snapshot closing = closings.computeIfAbsent(standing.title(), title -> new Snapshot());
        closing.enter(edge, standing);
        closing.decide(edge, event);
      }
      default -> {}
    }
  }

  private Snapshot roundOf(Standing standing) {
    return rounds.computeIfAbsent(
        new RoundId(standing.title(), standing.round()), id -> new Snapshot());
  }
}
