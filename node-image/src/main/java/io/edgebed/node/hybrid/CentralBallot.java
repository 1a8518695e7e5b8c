package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.host.Payload;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.hybrid.EdgeFigures;
import io.edgebed.schemes.hybrid.EdgeTerms;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A round for any {@link HybridPlacement}: every edge's figures travel up to the origin, which
 * decides alone and sends the whole set of replicas down.
 */
final class CentralBallot implements Ballot {
  private static final int ENTRY_BYTES = 4 * Integer.BYTES + 4 * Double.BYTES;

  private final Site self;
  private final Cdn cdn;
  private final Function<SortedMap<Integer, Economy.Entry>, BitSet> decider;
  private final SortedMap<Integer, Economy.Entry> entries = new TreeMap<>();
  private final Map<Integer, List<Integer>> subtrees = new HashMap<>();

  /**
   * @param decider gives the replicas' positions among the entries
   * @param own null at the origin
   */
  CentralBallot(
      Node node,
      Function<SortedMap<Integer, Economy.Entry>, BitSet> decider,
      Economy.@Nullable Entry own) {
    this.self = node.site();
    this.cdn = node.cdn();
    this.decider = decider;
    if (own != null) {
      entries.put(self.id(), own);
    }
  }

  @Override
  public byte[] survey() {
    return new byte[0];
  }

  @Override
  public void hear(int child, ByteBuffer report) {
    Map<Integer, Economy.Entry> subtree = new HashMap<>();
    while (report.hasRemaining()) {
      Site edge = cdn.site(Fields.index(report.getInt(), cdn.servers().size()));
      int parent = report.getInt();
      double linkPrice = report.getDouble();
      var terms = new EdgeTerms(report.getDouble(), report.getDouble(), report.getDouble());
      subtree.put(
          edge.id(),
          new Economy.Entry(
              parent,
              new EdgeFigures(edge.name(), linkPrice, terms, report.getInt(), report.getInt())));
    }
    entries.putAll(subtree);
    subtrees.put(child, List.copyOf(subtree.keySet()));
  }

  @Override
  public byte[] report() {
    ByteBuffer report = ByteBuffer.allocate(entries.size() * ENTRY_BYTES);
    entries.forEach(
        (id, entry) -> {
          EdgeFigures edge = entry.figures();
          report.putInt(id).putInt(entry.parent()).putDouble(edge.linkPrice());
          report.putDouble(edge.terms().bandwidthPrice()).putDouble(edge.terms().storagePrice());
          report.putDouble(edge.terms().threshold());
          report.putInt((int) edge.csRequests()).putInt((int) edge.p2pRequests());
        });
    return report.array();
  }

  @Override
  public Outcome conclude() {
    List<Integer> ids = List.copyOf(entries.keySet());
    var replicas = new BitSet();
    replicas.set(self.id());
    decider.apply(entries).stream().forEach(position -> replicas.set(ids.get(position)));
    return outcome(replicas);
  }

  @Override
  public Outcome follow(ByteBuffer decision) {
    return outcome(BitSet.valueOf(decision));
  }

  private Outcome outcome(BitSet replicas) {
    return new Outcome(
        replicas.get(self.id()),
        Payload.of(replicas.toByteArray()),
        child -> Objects.requireNonNull(subtrees.get(child)).stream().anyMatch(replicas::get));
  }
}
