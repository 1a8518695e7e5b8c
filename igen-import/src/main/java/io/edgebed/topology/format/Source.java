package io.edgebed.topology.format;

import io.edgebed.input.Location;
import io.edgebed.topology.TopologyBuilder;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file being read, with the views of it that several formats share. */
final class Source {
  private static final int HEAD = 65_536;

  private final String name;
  private final String text;
  private final String head;
  private final ReadOptions options;
  private final Map<Syntax, Tree> trees = new EnumMap<>(Syntax.class);

  /** The nested notations that formats are built on. */
  enum Syntax {
    GML,
    XML,
    JSON,
    YAML
  }

  Source(String name, String text, ReadOptions options) {
    this.name = name;
    this.text = text;
    this.options = options;
    head = text.substring(0, Math.min(HEAD, text.length()));
  }

  String name() {
    return name;
  }

  /** The name without its folder. */
  String fileName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  String text() {
    return text;
  }

  ReadOptions options() {
    return options;
  }

  Location at(int line) {
    return new Location(name, line);
  }

  Location whole() {
    return Location.of(name);
  }

  /** Whether the pattern occurs near the start. */
  boolean opensWith(Pattern pattern) {
    return pattern.matcher(head).find();
  }

  /** The lines that are neither blank nor # comments, split at spaces. */
  Lines lines() {
    return new Lines(this);
  }

  /** The first such line, or a line of no words. */
  Line firstLine() {
    return lines().peek();
  }

  Tree tree(Syntax syntax) {
    return trees.computeIfAbsent(
        syntax,
        key ->
            switch (key) {
              case GML -> GmlParser.parse(this);
              case XML -> XmlParser.parse(this);
              case JSON -> JacksonParser.json(this);
              case YAML -> JacksonParser.yaml(this);
            });
  }

  /** The unit of bandwidths that state none: the user's, or else an assumed one with a warning. */
  String openBandwidthUnit(String assumed, TopologyBuilder builder) {
    return openUnit(options.bandwidthUnit(), "bandwidth", assumed, builder);
  }

  /** The unit of delays that state none: the user's, or else an assumed one with a warning. */
  String openDelayUnit(String assumed, TopologyBuilder builder) {
    return openUnit(options.delayUnit(), "delay", assumed, builder);
  }

  private String openUnit(
      @Nullable String given, String what, String assumed, TopologyBuilder builder) {
    if (given != null) {
      return given;
    }
    builder.warn(
        whole(),
        "the file does not state the unit of %s; %s is assumed. Set another with --%s-unit"
            .formatted(what, assumed, what));
    return assumed;
  }
}
