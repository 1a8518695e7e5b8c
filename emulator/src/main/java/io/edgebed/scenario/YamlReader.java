package io.edgebed.scenario;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/** Reads YAML within fixed limits. It builds no object that the file names. */
final class YamlReader {
  static final int MOST_BYTES = 1_000_000;
  private static final int MOST_DEPTH = 20;
  private static final int MOST_ALIASES = 50;
  private static final int MOST_VALUES = 100_000;

  private final String source;
  private int values;

  private YamlReader(String source) {
    this.source = source;
  }

  static YamlValue parse(String text, String source) {
    var options = new LoaderOptions();
    options.setNestingDepthLimit(MOST_DEPTH);
    options.setMaxAliasesForCollections(MOST_ALIASES);
    var reader = new YamlReader(source);
    try {
      Node root =
          new Yaml(options)
              .compose(
                  new StringReader(text.replace('\u00a0', ' ').replaceAll("(?m)[ \\t]++$", "")));
      if (root == null) {
        throw new BadInputException(
            Location.of(source),
            "the file is empty. 'edgebed init' writes a scenario to start from.");
      }
      return reader.convert(root, 0);
    } catch (MarkedYAMLException e) {
      throw reader.syntaxError(e);
    } catch (ReaderException e) {
      int at = Math.max(0, text.indexOf(e.getCodePoint()));
      throw new BadInputException(
          new Location(source, (int) text.substring(0, at + 1).lines().count()),
          String.format(
              Locale.ROOT,
              "the control character U+%04X is not allowed. Remove it.",
              e.getCodePoint()));
    } catch (YAMLException e) {
      throw reader.tooLarge(Location.of(source));
    }
  }

  private BadInputException syntaxError(MarkedYAMLException e) {
    String problem = e.getProblem();
    String cure =
        problem.contains("TAB")
            ? "Indent with spaces, not tabs."
            : "Check the indentation, and put quotes around a value that holds any of : # * & , [ ] { }.";
    Mark start = e.getContextMark();
    String context =
        start == null || e.getContext() == null
            ? ""
            : " " + e.getContext() + " from line " + (start.getLine() + 1);
    return new BadInputException(
        at(e.getProblemMark()), "this is not YAML: " + problem + context + ". " + cure);
  }

  private BadInputException tooLarge(Location location) {
    return new BadInputException(
        location,
        "a scenario may nest "
            + MOST_DEPTH
            + " deep, use "
            + MOST_ALIASES
            + " aliases and expand to "
            + MOST_VALUES
            + " values, and this one goes beyond that. Simplify it.");
  }

  private YamlValue convert(Node node, int depth) {
    Location location = at(node.getStartMark());
    if (depth > MOST_DEPTH || ++values > MOST_VALUES) {
      throw tooLarge(location);
    }
    if (node instanceof ScalarNode scalar) {
      return new YamlValue.Scalar(scalar.getValue().strip(), location);
    }
    if (node instanceof SequenceNode sequence) {
      return new YamlValue.Sequence(
          sequence.getValue().stream().map(item -> convert(item, depth + 1)).toList(), location);
    }
    return new YamlValue.Mapping(entries((MappingNode) node, depth), location);
  }

  private List<YamlValue.Entry> entries(MappingNode mapping, int depth) {
    Map<String, YamlValue.Entry> entries = new LinkedHashMap<>();
    List<YamlValue.Entry> merged = new ArrayList<>();
    for (NodeTuple tuple : mapping.getValue()) {
      YamlValue key = convert(tuple.getKeyNode(), depth + 1);
      YamlValue value = convert(tuple.getValueNode(), depth + 1);
      if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
        merged.addAll(value.entries("<<"));
        continue;
      }
      String name = KeyCatalogue.fold(key.text("a key"));
      YamlValue.Entry earlier = entries.put(name, new YamlValue.Entry(name, key.location(), value));
      if (earlier != null) {
        throw new BadInputException(
            key.location(),
            "'"
                + name
                + "' is already set on line "
                + earlier.location().line()
                + ". Keep one of the two.");
      }
    }
    merged.forEach(entry -> entries.putIfAbsent(entry.name(), entry));
    return List.copyOf(entries.values());
  }

  private Location at(@Nullable Mark mark) {
    return new Location(source, mark == null ? 0 : mark.getLine() + 1);
  }
}
