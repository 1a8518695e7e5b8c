package io.edgebed.schemes.vcdn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a proxy decides for one title whether to stay, replicate or move (Cahill and Sreenan, "VCDN:
 * a content distribution network for high quality video distribution", section 5). Serving from
 * proxy p costs J = α + λ·t + Σ (β + δ)·T. O(P²·V log V) at worst for P proxies and V viewers.
 *
 * <p>The sum runs over viewers here, and over clusters in the paper. The two are equal, and a
 * cluster stays together unless a proxy has room for only part of it. We add that λ is charged only
 * for the time beyond what a proxy must run anyway, and that a saving must exceed the outlay by a
 * margin.
 */
public final class ProxyRule {
  /** One viewer of the title, and what it has yet to receive. */
  public record Need(int region, double bytes, double seconds) {}

  /**
   * A proxy, as a server of this title.
   *
   * @param costPerByte β + δ, by region
   * @param transferCost α
   * @param runningPerSecond λ
   * @param busySeconds how long it must run for its other viewers
   */
  public record Option(
      int proxy,
      List<Double> costPerByte,
      double transferCost,
      double runningPerSecond,
      double busySeconds,
      int spareStreams) {
    double delivery(Need need) {
      return costPerByte.get(need.region) * need.bytes;
    }

    double outlay(double seconds) {
      return transferCost + runningPerSecond * Math.max(0, seconds - busySeconds);
    }
  }

  /** The paper's three outcomes. */
  public enum Action {
    STAY,
    REPLICATE,
    MOVE
  }

  /**
   * What to do.
   *
   * @param handOffs for each proxy that is to take viewers, their indices among the needs
   */
  public record Decision(Action action, Map<Integer, List<Integer>> handOffs) {
    static final Decision STAY = new Decision(Action.STAY, Map.of());
  }

  private static final double ROUNDING_SLACK = 1e-12;

  private final double hysteresis;
  private final Option self;
  private final List<Option> others;
  private final List<Need> needs;

  /** One proxy's view of one title. The hysteresis is the margin, as a fraction of the outlay. */
  public ProxyRule(double hysteresis, Option self, List<Option> others, List<Need> needs) {
    this.hysteresis = hysteresis;
    this.self = self;
    this.others = others;
    this.needs = needs;
  }

  /** Whichever of the three costs least. */
  public Decision decide() {
    if (needs.isEmpty()) {
      return Decision.STAY;
    }
    Map<Option, List<Integer>> replicas = replicas();
    double replicating =
        replicas.entrySet().stream()
            .mapToDouble(each -> gain(each.getKey(), each.getValue(), 0))
            .sum();
    List<Integer> all = indices().toList();
    double ownRunning = self.busySeconds > 0 ? 0 : self.runningPerSecond * longest(all);
    Optional<Option> move =
        others.stream()
            .filter(
                other ->
                    other.spareStreams >= needs.size()
                        && gain(other, all, hysteresis) + ownRunning > ROUNDING_SLACK)
            .max(Comparator.comparingDouble(other -> gain(other, all, 0)))
            .filter(other -> gain(other, all, 0) + ownRunning >= replicating - ROUNDING_SLACK);
    if (move.isPresent()) {
      return new Decision(Action.MOVE, Map.of(move.get().proxy, all));
    }
    Map<Integer, List<Integer>> handOffs = new TreeMap<>();
    replicas.forEach((other, viewers) -> handOffs.put(other.proxy, viewers));
    return handOffs.isEmpty() ? Decision.STAY : new Decision(Action.REPLICATE, handOffs);
  }

  /**
   * On overload: gives up to so many viewers, those with the most to come, to the proxy with spare
   * streams that the cost table makes cheapest for them, even at a loss.
   */
  public Decision relieve(int viewers) {
    List<Integer> shed =
        indices()
            .sorted(Comparator.comparingDouble(i -> -needs.get(i).bytes))
            .limit(viewers)
            .toList();
    return others.stream()
        .filter(other -> other.spareStreams > 0 && !shed.isEmpty())
        .min(
            Comparator.<Option>comparingDouble(
                    other -> shed.stream().mapToDouble(i -> other.delivery(needs.get(i))).sum())
                .thenComparingDouble(other -> other.outlay(longest(shed))))
        .map(
            other ->
                new Decision(
                    Action.REPLICATE,
                    Map.of(
                        other.proxy, shed.subList(0, Math.min(shed.size(), other.spareStreams)))))
        .orElse(Decision.STAY);
  }

  /**
   * Adds the replica that gains most, again and again; a later one may take an earlier one's
   * viewers.
   */
  private Map<Option, List<Integer>> replicas() {
    Option[] server = new Option[needs.size()];
    Arrays.fill(server, self);
    List<Option> unused = new ArrayList<>(others);
    while (true) {
      Option best = null;
      double most = ROUNDING_SLACK;
      for (Option other : unused) {
        List<Integer> won = wonBy(other, server);
        double gain =
            won.stream().mapToDouble(i -> saving(server[i], other, i)).sum()
                - (1 + hysteresis) * other.outlay(longest(won));
        if (gain > most) {
          best = other;
          most = gain;
        }
      }
      if (best == null) {
        break;
      }
      for (int viewer : wonBy(best, server)) {
        server[viewer] = best;
      }
      unused.remove(best);
    }
    Map<Option, List<Integer>> replicas =
        indices()
            .collect(
                Collectors.groupingBy(i -> server[i], LinkedHashMap::new, Collectors.toList()));
    replicas
        .entrySet()
        .removeIf(each -> gain(each.getKey(), each.getValue(), hysteresis) <= ROUNDING_SLACK);
    return replicas;
  }

  private List<Integer> wonBy(Option other, Option[] server) {
    return indices()
        .filter(i -> saving(server[i], other, i) > 0)
        .sorted(Comparator.comparingDouble(i -> -saving(server[i], other, i)))
        .limit(Math.max(0, other.spareStreams))
        .toList();
  }

  private double gain(Option other, List<Integer> viewers, double margin) {
    return viewers.stream().mapToDouble(i -> saving(self, other, i)).sum()
        - (1 + margin) * other.outlay(longest(viewers));
  }

  private double saving(Option from, Option to, int viewer) {
    return from.delivery(needs.get(viewer)) - to.delivery(needs.get(viewer));
  }

  private double longest(List<Integer> viewers) {
    return viewers.stream().mapToDouble(i -> needs.get(i).seconds).max().orElse(0);
  }

  private Stream<Integer> indices() {
    return IntStream.range(0, needs.size()).boxed();
  }
}
