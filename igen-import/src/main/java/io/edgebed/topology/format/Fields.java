package io.edgebed.topology.format;

import io.edgebed.input.Heading;
import io.edgebed.topology.Coordinates;
import io.edgebed.topology.LinkValues;
import io.edgebed.topology.Topology;
import io.edgebed.units.Numbers;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The keys and values under which GML, GraphML, DOT, JSON and CSV hold a topology without loss. */
final class Fields {
  private Fields() {}

  /** A value, and whether to write it as a number. */
  record Value(String text, boolean numeric) {
    static Value of(String text) {
      return new Value(text, false);
    }

    static Value of(double number) {
      return new Value(Numbers.format(number), true);
    }

    static Value millionths(long count) {
      return new Value(BigDecimal.valueOf(count, 6).stripTrailingZeros().toPlainString(), true);
    }
  }

  static Map<String, Value> ofNetwork(Topology topology) {
    Map<String, Value> fields = new LinkedHashMap<>();
    fields.put(Keys.MARK, new Value(Keys.VERSION, true));
    fields.put("name", Value.of(topology.name()));
    topology.attributes().forEach((key, text) -> fields.put(Keys.forNetwork(key), Value.of(text)));
    return fields;
  }

  static Map<String, Value> ofRouter(Topology topology, Topology.Node router) {
    Map<String, Value> fields = new LinkedHashMap<>();
    if (!router.label().equals(router.name())) {
      fields.put("label", Value.of(router.label()));
    }
    if (router.position() != null) {
      boolean degrees = topology.coordinates() == Coordinates.GEOGRAPHIC;
      fields.put(degrees ? "longitude" : "x", Value.of(router.position().x()));
      fields.put(degrees ? "latitude" : "y", Value.of(router.position().y()));
    }
    router.attributes().forEach((key, text) -> fields.put(Keys.forRouter(key), Value.of(text)));
    return fields;
  }

  /** The forward values, and then whatever differs on the way back. */
  static Map<String, Value> ofLink(Topology.Link link) {
    Map<String, Value> forward = ofDirection(link.forward());
    if (link.backward().equals(link.forward())) {
      return forward;
    }
    Map<String, Value> backward = ofDirection(link.backward());
    Map<String, Value> fields = new LinkedHashMap<>(forward);
    backward.forEach(
        (key, value) -> {
          if (!value.equals(forward.get(key))) {
            fields.put(Keys.BACK + key, value);
          }
        });
    String unset =
        forward.keySet().stream()
            .filter(key -> !backward.containsKey(key))
            .map(Fields::withoutUnit)
            .collect(Collectors.joining(" "));
    if (!unset.isEmpty()) {
      fields.put(Keys.BACK_UNSET, Value.of(unset));
    }
    return fields;
  }

  private static String withoutUnit(String key) {
    LinkProperty property = LinkProperty.of(Heading.of(key));
    return property == null ? key : property.key();
  }

  private static Map<String, Value> ofDirection(LinkValues values) {
    Map<String, Value> fields = new LinkedHashMap<>();
    if (values.bandwidth() != null) {
      fields.put("bandwidth_mbps", Value.millionths(values.bandwidth().bitsPerSecond()));
    }
    if (values.delay() != null) {
      fields.put("delay_ms", Value.millionths(values.delay().toNanos()));
    }
    if (values.weight() != null) {
      fields.put("weight", Value.of(values.weight()));
    }
    if (values.loss() != null) {
      fields.put("loss_fraction", Value.of(values.loss()));
    }
    if (values.lengthKm() != null) {
      fields.put("length_km", Value.of(values.lengthKm()));
    }
    values.attributes().forEach((key, text) -> fields.put(Keys.forLink(key), Value.of(text)));
    return fields;
  }

  /** Every key in these, in order of first use. */
  static Set<String> keysOf(List<Map<String, Value>> all) {
    Set<String> keys = new LinkedHashSet<>();
    all.forEach(fields -> keys.addAll(fields.keySet()));
    return keys;
  }

  static List<Map<String, Value>> ofRouters(Topology topology) {
    return topology.nodes().stream().map(router -> ofRouter(topology, router)).toList();
  }

  static List<Map<String, Value>> ofLinks(Topology topology) {
    return topology.links().stream().map(Fields::ofLink).toList();
  }
}
