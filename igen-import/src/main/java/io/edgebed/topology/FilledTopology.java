package io.edgebed.topology;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.topology.Topology.Link;
import io.edgebed.topology.Topology.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A topology in which every router has a position and every link a bandwidth, delay and weight,
 * with the account of what was guessed. Unlike a {@link ReadyTopology} it can be exported.
 */
public record FilledTopology(Topology topology, GapReport gaps) {
  private static final int MOST_NAMED = 5;
  private static final long MOST_COMPARISONS = 2_000_000;

  /** Fills the gaps and keeps every piece as it is, as a drawing wants. */
  public static FilledTopology inPieces(Topology topology, GapRules rules) {
    return fill(topology, rules, List.of(), new Guesses(topology.origin().warnings()));
  }

  /**
   * Fills the gaps and makes the network connected.
   *
   * @throws BadInputException if it has no routers, or is in pieces that the rules refuse
   */
  public static FilledTopology connected(Topology topology, GapRules rules) {
    Location file = Location.of(topology.origin().source());
    List<int[]> pieces = new Adjacency(topology).components();
    if (pieces.isEmpty()) {
      throw new BadInputException(file, "the network has no routers. Add some.");
    }
    Guesses guesses = new Guesses(topology.origin().warnings());
    if (pieces.size() == 1) {
      return fill(topology, rules, List.of(), guesses);
    }
    String split = "the network is in " + pieces.size() + " pieces";
    return switch (rules.pieces()) {
      case REFUSE ->
          throw new BadInputException(
              file,
              "%s; outside the largest are %s. Link them, or set pieces to 'largest' or 'join'."
                  .formatted(split, outsiders(topology, pieces)));
      case JOIN -> {
        guesses.warn(file, split + "; a link is added from each smaller one to the largest.");
        yield fill(topology, rules, pieces, guesses);
      }
      case LARGEST -> {
        guesses.warn(
            file,
            "%s; the largest is kept, with %s of %s routers. Left out: %s."
                .formatted(
                    split,
                    pieces.get(0).length,
                    topology.nodes().size(),
                    outsiders(topology, pieces)));
        yield fill(only(topology, pieces.get(0)), rules, List.of(), guesses);
      }
    };
  }

  private static FilledTopology fill(
      Topology topology, GapRules rules, List<int[]> toJoin, Guesses guesses) {
    Positions positions = new Positions(topology, guesses);
    LinkFiller filler = new LinkFiller(topology, positions, rules, guesses);
    List<Link> links = new ArrayList<>(topology.links());
    for (int i = 1; i < toJoin.size(); i++) {
      Link bridge = bridge(topology, positions, toJoin.get(0), toJoin.get(i));
      guesses.guessed(
          bridge.location(), filler.subject(bridge), Guesses.LINK, "added", "to join the pieces");
      links.add(bridge);
    }
    List<Node> nodes =
        IntStream.range(0, topology.nodes().size())
            .mapToObj(i -> topology.nodes().get(i).withPosition(positions.of(i)))
            .toList();
    return new FilledTopology(topology.with(nodes, filler.fill(links)), guesses.report());
  }

  /** The shortest link between two pieces; in a huge network, among evenly spaced samples. */
  private static Link bridge(Topology topology, Positions positions, int[] largest, int[] piece) {
    long outside = topology.nodes().size() - (long) largest.length;
    int stride = (int) (1 + outside * largest.length / MOST_COMPARISONS);
    int from = piece[0];
    int to = largest[0];
    double shortest = Double.POSITIVE_INFINITY;
    for (int router : piece) {
      for (int i = 0; i < largest.length; i += stride) {
        double distance =
            topology.coordinates().distance(positions.of(router), positions.of(largest[i]));
        if (distance < shortest) {
          shortest = distance;
          from = router;
          to = largest[i];
        }
      }
    }
    return new Link(
        from, to, LinkValues.NONE, LinkValues.NONE, topology.nodes().get(from).location());
  }

  private static String outsiders(Topology topology, List<int[]> pieces) {
    int more = topology.nodes().size() - pieces.get(0).length - MOST_NAMED;
    return pieces.stream()
        .skip(1)
        .flatMapToInt(Arrays::stream)
        .limit(MOST_NAMED)
        .mapToObj(i -> topology.nodes().get(i).name())
        .collect(Collectors.joining(", ", "", more > 0 ? " and " + more + " more" : ""));
  }

  private static Topology only(Topology topology, int[] kept) {
    List<Link> links = new ArrayList<>();
    for (Link link : topology.links()) {
      int source = Arrays.binarySearch(kept, link.source());
      if (source >= 0) {
        int target = Arrays.binarySearch(kept, link.target());
        links.add(new Link(source, target, link.forward(), link.backward(), link.location()));
      }
    }
    return topology.with(Arrays.stream(kept).mapToObj(topology.nodes()::get).toList(), links);
  }
}
