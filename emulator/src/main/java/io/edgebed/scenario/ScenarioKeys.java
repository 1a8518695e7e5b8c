package io.edgebed.scenario;

import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.schemes.tree.TreeBuilder;
import java.util.List;
import java.util.Locale;

/** The keys that shape an experiment as a whole. */
public final class ScenarioKeys {
  public static final Key<Long> SEED =
      Key.of(
          "seed",
          ValueType.wholeNumber(),
          "1",
          "Decides every random choice: sites, content, requests and loss.");
  public static final Key<Integer> REPEATS =
      Key.of(
          "repeats",
          ValueType.count(1, 10_000),
          "1",
          "How often each scheme runs, each time with a seed derived from the first.");
  public static final Key<String> MODE =
      Key.of(
          "mode",
          ValueType.oneOf("emulate", "simulate", "both", "model"),
          "emulate",
          "Real packets, the simulator, both side by side, or only the schemes' own models, with no viewing played.");
  public static final Key<String> HOSTS =
      Key.of(
          "hosts.kind",
          ValueType.oneOf("namespaces", "docker", "mininet"),
          "namespaces",
          "What the nodes of an emulated run live in.");
  public static final Key<TreeBuilder> TREE =
      Key.of(
          "tree.kind",
          TreeBuilder.KNOWN.asValueType(),
          "minimum-spanning",
          "The distribution tree from the origin over the edges.");

  static final List<Key<?>> ALL = List.of(SEED, REPEATS, MODE, HOSTS, TREE);

  private ScenarioKeys() {}

  /** The type of a key that picks an enum's constant, written in lower case with hyphens. */
  static <E extends Enum<E>> ValueType<E> choiceOf(Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> words =
        constants.stream().map(c -> c.name().toLowerCase(Locale.ROOT).replace('_', '-')).toList();
    ValueType<String> word = ValueType.oneOf(words.toArray(String[]::new));
    return ValueType.of(
        word.description(), word.parser().andThen(w -> constants.get(words.indexOf(w))));
  }
}
