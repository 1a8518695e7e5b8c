package io.edgebed.schemes.placement;

import io.edgebed.schemes.cdn.Cdn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Mends an allocation in place. It drops surplus copies and adds missing ones, which no method can
 * avoid fetching. Then, while a server is over the load limit, it makes the move off that server
 * that removes the most excess load per byte fetched. O(C) a move for C copies.
 */
final class Repair {
  private static final int NONE = -1;
  private static final double ROUNDING_SLACK = 1e-12;

  /** A title goes to a server, which gives another back if it has no room. */
  private record Move(int title, int to, int returned, double worth) {}

  private final Cdn cdn;
  private final List<BitSet> before;
  private final int[] copies;
  private final double limit;
  private final double[] loadOfCopy;
  private final List<BitSet> held = new ArrayList<>();
  private final double[] load;
  private final long[] freeBytes;

  Repair(Cdn cdn, List<Double> shares, List<BitSet> before, int[] copies, double limit) {
    this.cdn = cdn;
    this.before = before;
    this.copies = copies;
    this.limit = limit;
    loadOfCopy =
        IntStream.range(0, copies.length)
            .mapToDouble(t -> copies[t] == 0 ? 0 : shares.get(t) / copies[t])
            .toArray();
    load = new double[before.size()];
    freeBytes = new long[before.size()];
    Arrays.fill(freeBytes, cdn.edgeStorage().bytes());
    before.forEach(server -> held.add(new BitSet()));
    servers().forEach(server -> before.get(server).stream().forEach(title -> add(server, title)));
  }

  /** The mended allocation; nothing if storage or the size of the loads leaves no move to make. */
  Optional<List<BitSet>> run() {
    int[] present = ExpectedLoad.copies(before, copies.length);
    List<Integer> heaviestFirst =
        IntStream.range(0, copies.length)
            .boxed()
            .sorted(Comparator.comparingDouble(title -> -loadOfCopy[title]))
            .toList();
    for (int title : heaviestFirst) {
      for (int surplus = present[title] - copies[title]; surplus > 0; surplus--) {
        remove(
            servers().filter(server -> held.get(server).get(title)).max(byLoad()).orElseThrow(),
            title);
      }
    }
    for (int title : heaviestFirst) {
      for (int missing = copies[title] - present[title]; missing > 0; missing--) {
        Optional<Integer> taker =
            servers()
                .filter(server -> !held.get(server).get(title) && bytes(title) <= freeBytes[server])
                .min(byLoad());
        if (taker.isEmpty()) {
          return Optional.empty();
        }
        add(taker.get(), title);
      }
    }
    return balance() ? Optional.of(held) : Optional.empty();
  }

  private boolean balance() {
    while (true) {
      int busiest = servers().max(byLoad()).orElseThrow();
      if (load[busiest] <= limit + ROUNDING_SLACK) {
        return true;
      }
      Move best =
          servers()
              .flatMap(to -> moves(busiest, to))
              .max(Comparator.comparingDouble(Move::worth))
              .orElse(null);
      if (best == null) {
        return false;
      }
      remove(busiest, best.title);
      add(best.to, best.title);
      if (best.returned != NONE) {
        remove(best.to, best.returned);
        add(busiest, best.returned);
      }
    }
  }

  private Stream<Move> moves(int from, int to) {
    int lightest =
        held.get(to).stream()
            .filter(title -> !held.get(from).get(title))
            .boxed()
            .min(Comparator.comparingDouble(title -> loadOfCopy[title]))
            .orElse(NONE);
    return held.get(from).stream()
        .filter(title -> !held.get(to).get(title))
        .boxed()
        .flatMap(
            title ->
                move(title, from, to, bytes(title) <= freeBytes[to] ? NONE : lightest).stream());
  }

  private Optional<Move> move(int title, int from, int to, int returned) {
    long growth = bytes(title) - (returned == NONE ? 0 : bytes(returned));
    double shifted = loadOfCopy[title] - (returned == NONE ? 0 : loadOfCopy[returned]);
    double gain =
        excess(load[from])
            + excess(load[to])
            - excess(load[from] - shifted)
            - excess(load[to] + shifted);
    if (gain <= ROUNDING_SLACK || growth > freeBytes[to] || -growth > freeBytes[from]) {
      return Optional.empty();
    }
    long fetched =
        extraBytes(title, from, to) + (returned == NONE ? 0 : extraBytes(returned, to, from));
    return Optional.of(new Move(title, to, returned, gain / Math.max(1, fetched)));
  }

  /** Nothing where the copy was to be fetched anyway, or where its new server has it still. */
  private long extraBytes(int title, int from, int to) {
    return (before.get(to).get(title) ? 0 : bytes(title))
        - (before.get(from).get(title) ? 0 : bytes(title));
  }

  private double excess(double serverLoad) {
    return Math.max(0, serverLoad - limit);
  }

  private long bytes(int title) {
    return cdn.title(title).bytes();
  }

  private Stream<Integer> servers() {
    return IntStream.range(0, load.length).boxed();
  }

  private Comparator<Integer> byLoad() {
    return Comparator.comparingDouble(server -> load[server]);
  }

  private void add(int server, int title) {
    held.get(server).set(title);
    load[server] += loadOfCopy[title];
    freeBytes[server] -= bytes(title);
  }

  private void remove(int server, int title) {
    held.get(server).clear(title);
    load[server] -= loadOfCopy[title];
    freeBytes[server] += bytes(title);
  }
}
