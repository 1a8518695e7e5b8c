package io.edgebed.topology;

import io.edgebed.topology.Topology.Link;
import io.edgebed.units.BitRate;
import io.edgebed.units.Durations;
import io.edgebed.units.Numbers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives every link direction a bandwidth, a delay and a weight, and accounts for each guess. */
final class LinkFiller {
  private static final List<String> LABELS = List.of("LinkLabel", "label", "LinkType", "LinkNote");
  private static final double LIGHT_KM_PER_MS = 299.792458;
  private static final double ROUNDING_ALLOWANCE = 1.02;

  private static final double SAME_PLACE_KM = 1;
  private static final double LEAST_WEIGHT = 0.001;

  private final Topology topology;
  private final Positions positions;
  private final GapRules rules;
  private final Guesses guesses;
  private final Map<String, Optional<BitRate>> labelSpeeds = new HashMap<>();
  private final String distanceRule;
  private final String defaultBandwidthRule;
  private final String defaultDelayRule;

  private record Choice<T>(T value, String rule) {}

  /** One of the values of a link direction, and how to reach it. */
  private record Property<T>(
      String name,
      Function<LinkValues, @Nullable T> get,
      BiFunction<LinkValues, T, LinkValues> set,
      Function<T, String> format) {}

  private static final Property<BitRate> BANDWIDTH =
      new Property<>(
          Guesses.BANDWIDTH, LinkValues::bandwidth, LinkValues::withBandwidth, BitRate::toString);
  private static final Property<Duration> DELAY =
      new Property<>(Guesses.DELAY, LinkValues::delay, LinkValues::withDelay, Durations::format);
  private static final Property<Double> WEIGHT =
      new Property<>(Guesses.WEIGHT, LinkValues::weight, LinkValues::withWeight, Numbers::format);

  LinkFiller(Topology topology, Positions positions, GapRules rules, Guesses guesses) {
    this.topology = topology;
    this.positions = positions;
    this.rules = rules;
    this.guesses = guesses;
    distanceRule = "from distance at " + Numbers.format(rules.kmPerMs()) + " km/ms";
    defaultBandwidthRule = "by default " + rules.defaultBandwidth();
    defaultDelayRule = "by default " + Durations.format(rules.defaultDelay());
  }

  List<Link> fill(List<Link> stated) {
    List<Link> links = new ArrayList<>(stated);
    if (rules.delays() == GapRules.Delays.DISTANCE) {
      links.replaceAll(
          link -> kilometres(link).isPresent() ? link.changed(v -> v.withDelay(null)) : link);
    }
    if (rules.weights() != GapRules.Weights.FILE) {
      links.replaceAll(link -> link.changed(values -> values.withWeight(null)));
    }
    warnOfDelaysFasterThanLight(links);
    links.replaceAll(link -> fill(link, BANDWIDTH, this::bandwidth));
    links.replaceAll(link -> fill(link, DELAY, values -> delay(link)));
    boolean complete =
        links.stream()
            .allMatch(link -> link.forward().weight() != null && link.backward().weight() != null);
    Function<LinkValues, Choice<Double>> weight = weightRule(complete ? List.of() : links);
    links.replaceAll(link -> fill(link, WEIGHT, weight));
    return links;
  }

  private <T> Link fill(Link link, Property<T> property, Function<LinkValues, Choice<T>> rule) {
    T forward = property.get().apply(link.forward());
    T backward = property.get().apply(link.backward());
    if (forward != null && backward != null) {
      guesses.read(property.name());
      return link;
    }
    T stated = forward != null ? forward : backward;
    Function<LinkValues, Choice<T>> choose =
        stated == null ? rule : values -> new Choice<>(stated, "from the other direction");
    Choice<T> there = choose.apply(link.forward());
    LinkValues filled = property.set().apply(link.forward(), there.value());
    LinkValues filledBack = filled;
    String value = property.format().apply(there.value());
    if (!link.backward().equals(link.forward())) {
      T back = choose.apply(link.backward()).value();
      filledBack = property.set().apply(link.backward(), back);
      value += back.equals(there.value()) ? "" : ", back " + property.format().apply(back);
    }
    guesses.guessed(link.location(), subject(link), property.name(), value, there.rule());
    return new Link(link.source(), link.target(), filled, filledBack, link.location());
  }

  String subject(Link link) {
    List<Topology.Node> nodes = topology.nodes();
    return "link " + nodes.get(link.source()).name() + " - " + nodes.get(link.target()).name();
  }

  private Choice<BitRate> bandwidth(LinkValues values) {
    if (rules.speedFromLabels() && !values.attributes().isEmpty()) {
      for (String key : LABELS) {
        Optional<BitRate> speed = speedIn(values, key);
        if (speed.isPresent()) {
          return new Choice<>(speed.get(), "from labels");
        }
      }
      Optional<BitRate> module = speedIn(values, "largest_module");
      if (module.isPresent()) {
        return new Choice<>(module.get(), "from the largest module on offer");
      }
    }
    return new Choice<>(rules.defaultBandwidth(), defaultBandwidthRule);
  }

  private Optional<BitRate> speedIn(LinkValues values, String key) {
    return labelSpeeds.computeIfAbsent(
        values.attributes().getOrDefault(key, ""), SpeedLabels::parse);
  }

  private Choice<Duration> delay(Link link) {
    OptionalDouble km = kilometres(link);
    if (km.isEmpty()) {
      return new Choice<>(rules.defaultDelay(), defaultDelayRule);
    }
    return new Choice<>(rules.delayOver(km.getAsDouble()), distanceRule);
  }

  private OptionalDouble kilometres(Link link) {
    if (link.forward().lengthKm() != null) {
      return OptionalDouble.of(link.forward().lengthKm());
    }
    double scale = topology.coordinates() == Coordinates.GEOGRAPHIC ? 1 : rules.kmPerUnit();
    if (scale == 0
        || !positions.isMeasurable(link.source())
        || !positions.isMeasurable(link.target())) {
      return OptionalDouble.empty();
    }
    double km =
        scale
            * topology
                .coordinates()
                .distance(positions.of(link.source()), positions.of(link.target()));
    // A router guessed onto its only neighbour could be anywhere, such as another continent.
    return km < SAME_PLACE_KM && !hasStatedEnds(link)
        ? OptionalDouble.empty()
        : OptionalDouble.of(km);
  }

  private boolean hasStatedEnds(Link link) {
    return topology.nodes().get(link.source()).position() != null
        && topology.nodes().get(link.target()).position() != null;
  }

  private Function<LinkValues, Choice<Double>> weightRule(List<Link> links) {
    if (rules.weights() == GapRules.Weights.HOPS) {
      return values -> new Choice<>(1.0, "as 1 per hop");
    }
    if (rules.weights() == GapRules.Weights.INVERSE_CAPACITY) {
      double largest = directions(links).mapToDouble(LinkFiller::bitsPerSecond).max().orElse(1);
      return values -> new Choice<>(largest / bitsPerSecond(values), "as inverse capacity");
    }
    double[] stated =
        directions(links)
            .map(LinkValues::weight)
            .filter(Objects::nonNull)
            .mapToDouble(w -> w)
            .sorted()
            .toArray();
    if (stated.length > 0) {
      return values -> new Choice<>(stated[stated.length / 2], "as the median of the others");
    }
    return values -> new Choice<>(Math.max(LEAST_WEIGHT, millis(values)), "as the delay in ms");
  }

  private static Stream<LinkValues> directions(List<Link> links) {
    return links.stream().flatMap(link -> Stream.of(link.forward(), link.backward()));
  }

  private static double bitsPerSecond(LinkValues values) {
    return (double) Objects.requireNonNull(values.bandwidth()).bitsPerSecond();
  }

  /** An unknown delay is endless, so that it is never too short. */
  private static double millis(LinkValues values) {
    return values.delay() == null ? Double.POSITIVE_INFINITY : values.delay().toNanos() / 1e6;
  }

  private void warnOfDelaysFasterThanLight(List<Link> links) {
    List<Link> fast = links.stream().filter(this::isFasterThanLight).toList();
    if (!fast.isEmpty()) {
      Link first = fast.get(0);
      guesses.warn(
          first.location(),
          "%s covers %s km in %s ms, which is faster than light (%s of %s links are). To work delays out from distance, set delays to 'distance'."
              .formatted(
                  subject(first),
                  Math.round(kilometres(first).orElseThrow()),
                  Numbers.format(shorterDelay(first)),
                  fast.size(),
                  links.size()));
    }
  }

  private static double shorterDelay(Link link) {
    return Math.min(millis(link.forward()), millis(link.backward()));
  }

  private boolean isFasterThanLight(Link link) {
    boolean stated = link.forward().lengthKm() != null || hasStatedEnds(link);
    // Files round their delays, often to 0.01 ms.
    double reach = (shorterDelay(link) + 0.01) * ROUNDING_ALLOWANCE * LIGHT_KM_PER_MS;
    return stated && Double.isFinite(reach) && kilometres(link).orElse(0) > reach;
  }
}
