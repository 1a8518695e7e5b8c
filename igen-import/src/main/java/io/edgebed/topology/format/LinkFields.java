package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Heading;
import io.edgebed.input.Location;
import io.edgebed.topology.LinkValues;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import io.edgebed.units.BitRate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the keys and values that GML, GraphML, DOT, JSON and CSV attach to a link. */
final class LinkFields {
  private static final Pattern BACKWARD = Pattern.compile("(?i)(?:back|reverse)[ _-]+(.+)");
  private static final Pattern KILOMETRES = Pattern.compile("(?i)(.*\\d) ?km");
  private static final Set<String> UNKNOWN =
      Set.of("nan", "none", "null", "undef", "n/a", "na", "-");

  private final TopologyBuilder builder;
  private final Function<LinkProperty, String> openUnits;
  private final Strictness strictness;
  private final Map<String, Meaning> meanings = new HashMap<>();
  private final Map<List<String>, List<Step>> plans = new HashMap<>();

  /** How far a file's keys can be trusted to mean what they mean to us. */
  enum Strictness {
    /** Another program's file: a value that makes no sense is kept as text, with a warning. */
    FOREIGN,
    /** The keys are defined, so a value that makes no sense is an error. */
    DEFINED,
    /** As defined, and typed by a person: further keys are folded to lower case. */
    TYPED
  }

  private record Meaning(
      boolean backward,
      @Nullable LinkProperty property,
      int rank,
      Heading heading,
      String attribute) {}

  /** Of several keys for one property, only the chosen one is read as that property. */
  private record Step(String key, Meaning meaning, boolean chosen) {}

  /** {@code openUnits} gives the unit of a bare number whose key states none, or "". */
  LinkFields(
      TopologyBuilder builder, Function<LinkProperty, String> openUnits, Strictness strictness) {
    this.builder = builder;
    this.openUnits = openUnits;
    this.strictness = strictness;
  }

  /** Whether the key names this property but not its unit. */
  boolean leavesUnitOpen(String key, LinkProperty property) {
    Meaning meaning = meaning(key);
    return meaning.property() == property && meaning.heading().unit().isEmpty();
  }

  Topology.Link link(int source, int target, Map<String, String> fields, Location location) {
    List<Step> steps = plans.computeIfAbsent(List.copyOf(fields.keySet()), this::plan);
    LinkValues forward = read(LinkValues.NONE, steps, fields, false, location);
    LinkValues backward = forward;
    if (!steps.isEmpty() && steps.get(steps.size() - 1).meaning().backward()) {
      String unset = fields.getOrDefault(Keys.BACK_UNSET, "");
      backward = read(without(forward, unset), steps, fields, true, location);
    }
    return new Topology.Link(source, target, forward, backward, location);
  }

  /** What to do with each of a link's keys, forward ones first. Most links have the same keys. */
  private List<Step> plan(List<String> keys) {
    Map<List<Object>, Meaning> chosen = new HashMap<>();
    for (String key : keys) {
      Meaning meaning = meaning(key);
      if (meaning.property() != null) {
        chosen.merge(
            List.of(meaning.property(), meaning.backward()),
            meaning,
            (a, b) -> b.rank() < a.rank() ? b : a);
      }
    }
    return keys.stream()
        .map(key -> new Step(key, meaning(key), chosen.containsValue(meaning(key))))
        .sorted(Comparator.comparing(step -> step.meaning().backward()))
        .toList();
  }

  private Meaning meaning(String key) {
    return meanings.computeIfAbsent(key, this::interpret);
  }

  private Meaning interpret(String key) {
    Matcher back = BACKWARD.matcher(key);
    boolean backward = back.matches();
    String own = backward ? back.group(1) : key;
    Heading heading = Heading.of(own);
    if (heading.is("linkspeedraw")
        || (heading.is("packet_loss")
            && heading.unit().isEmpty()
            && strictness != Strictness.TYPED)) {
      heading = new Heading(own, heading.name(), heading.is("packet_loss") ? "fraction" : "bit/s");
    }
    LinkProperty property = LinkProperty.of(heading);
    if (property != null) {
      return new Meaning(backward, property, property.rank(heading), heading, own);
    }
    return strictness == Strictness.TYPED || heading.is(Keys.EMULATED)
        ? new Meaning(backward, null, 0, heading, heading.name())
        : new Meaning(backward, null, 0, new Heading(own, own, ""), Keys.unescaped(own));
  }

  private LinkValues read(
      LinkValues base,
      List<Step> steps,
      Map<String, String> fields,
      boolean backward,
      Location location) {
    LinkValues values = base;
    Map<String, String> attributes = new HashMap<>(base.attributes());
    for (Step step : steps) {
      Meaning meaning = step.meaning();
      if (meaning.backward() != backward || step.key().equals(Keys.BACK_UNSET)) {
        continue;
      }
      String text = meaning.heading().withUnit(fields.getOrDefault(step.key(), "").strip());
      LinkProperty property = meaning.property();
      LinkValues more =
          property != null && step.chosen() ? tolerantly(values, property, text, location) : null;
      if (more == null) {
        attributes.put(meaning.attribute(), text);
      } else {
        values = more;
      }
    }
    return new LinkValues(
        values.bandwidth(),
        values.delay(),
        values.weight(),
        values.loss(),
        values.lengthKm(),
        attributes);
  }

  /** The values with one more, or null if the text is to be kept as it is. */
  private @Nullable LinkValues tolerantly(
      LinkValues values, LinkProperty property, String text, Location location) {
    if (text.isEmpty() || (text.length() <= 5 && UNKNOWN.contains(text.toLowerCase(Locale.ROOT)))) {
      return values;
    }
    try {
      return with(values, property, text, location);
    } catch (BadInputException e) {
      if (strictness != Strictness.FOREIGN) {
        throw e;
      }
      builder.warn(
          location, "a " + property.key() + " that cannot be read as one is treated as missing");
      return null;
    }
  }

  private @Nullable LinkValues with(
      LinkValues values, LinkProperty property, String text, Location location) {
    boolean open = Heading.isBareNumber(text) && !isZero(text);
    String unit = open && property != LinkProperty.WEIGHT ? openUnits.apply(property) : "";
    return switch (property) {
      case BANDWIDTH -> {
        BitRate rate = Values.rate(text, unit, location);
        if (rate.bitsPerSecond() == 0 && strictness == Strictness.TYPED) {
          throw new BadInputException(
              location,
              "bandwidth: '"
                  + text
                  + "' carries nothing. Give a rate, or leave it empty for the default.");
        }
        yield values.withBandwidth(rate);
      }
      case DELAY -> values.withDelay(Values.delay(text, unit, location));
      case WEIGHT -> values.withWeight(Values.amount(text, "weight", location));
      case LOSS -> {
        if (open && unit.isEmpty()) {
          throw new BadInputException(
              location,
              "loss: '"
                  + text
                  + "' may be a percentage or a fraction. Add a % sign, or head the column 'loss (%)' or 'loss (fraction)'.");
        }
        yield values.withLoss(Values.loss(text, unit, location));
      }
      case LENGTH -> {
        Matcher km = KILOMETRES.matcher(open ? text + unit : text);
        yield km.matches()
            ? values.withLengthKm(Values.amount(km.group(1), "length", location))
            : null;
      }
    };
  }

  private static boolean isZero(String number) {
    return number.charAt(0) == '0' && number.chars().allMatch(c -> c == '0' || c == '.');
  }

  private static LinkValues without(LinkValues values, String unset) {
    List<String> keys = List.of(unset.split(" ", -1));
    Map<String, String> attributes = new HashMap<>(values.attributes());
    attributes.keySet().removeIf(key -> !unset.isEmpty() && keys.contains(Keys.forLink(key)));
    return new LinkValues(
        keys.contains(LinkProperty.BANDWIDTH.key()) ? null : values.bandwidth(),
        keys.contains(LinkProperty.DELAY.key()) ? null : values.delay(),
        keys.contains(LinkProperty.WEIGHT.key()) ? null : values.weight(),
        keys.contains(LinkProperty.LOSS.key()) ? null : values.loss(),
        keys.contains(LinkProperty.LENGTH.key()) ? null : values.lengthKm(),
        attributes);
  }
}
