package io.edgebed.cli;

import io.edgebed.assessment.hybrid.HybridStudy;
import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.scenario.ScenarioKeys;
import io.edgebed.schemes.hybrid.HybridKeys;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.schemes.tree.BoundedTree;
import io.edgebed.schemes.tree.LinkPrices;
import io.edgebed.units.BitRate;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options of {@code edgebed place} that are scenario keys too, with the keys' own help. */
final class PlacePrices implements IModelTransformer {
  static final Key<BitRate> CS_RATE =
      Key.of("cs_rate", ValueType.bitRate(), "0.5Mbit/s", "The bit rate of the base quality.");

  private static final List<Key<?>> OF_TOPOLOGIES =
      List.of(
          HybridStudy.REQUESTS,
          HybridStudy.SKEW,
          HybridKeys.CS_ONLY,
          ScenarioKeys.TREE,
          BoundedTree.MAX_DEPTH,
          BoundedTree.MAX_FAN_OUT,
          LinkPrices.PER_HOP,
          LinkPrices.PER_MILLISECOND);

  private static final List<Key<?>> ALL =
      Stream.of(
              List.<Key<?>>of(CS_RATE),
              HybridKeys.ALL,
              OF_TOPOLOGIES,
              List.<Key<?>>of(ScenarioKeys.SEED))
          .flatMap(List::stream)
          .distinct()
          .toList();

  @Override
  public CommandSpec transform(CommandSpec command) {
    for (Key<?> key : ALL) {
      String preset = key.defaultText() == null ? "" : " Default: " + key.defaultText() + ".";
      String choices =
          key.equals(ScenarioKeys.TREE) ? " One of " + key.type().description() + "." : "";
      command.addOption(
          OptionSpec.builder(optionOf(key))
              .type(String.class)
              .paramLabel("VALUE")
              .description((key.help() + choices + preset).replace("%", "%%"))
              .build());
    }
    return command;
  }

  /** The values given, each checked. Limits on the tree choose the bounded one. */
  static Settings read(CommandSpec command) {
    Settings settings = Settings.DEFAULTS;
    if (isGiven(command, BoundedTree.MAX_DEPTH) || isGiven(command, BoundedTree.MAX_FAN_OUT)) {
      settings = settings.with(ScenarioKeys.TREE, new BoundedTree().name());
    }
    for (Key<?> key : ALL) {
      String option = optionOf(key);
      String text = command.findOption(option).getValue();
      if (text != null) {
        OptionValues.parse(option, () -> key.type().parser().apply(text));
        settings = settings.with(key.path(), new Settings.Given(text, Location.of(option)));
      }
    }
    if (!(settings.get(ScenarioKeys.TREE) instanceof BoundedTree)) {
      refuse(
          command,
          List.of(BoundedTree.MAX_DEPTH, BoundedTree.MAX_FAN_OUT),
          "needs --tree bounded.");
    }
    return settings;
  }

  static void refuseThoseOfTopologies(CommandSpec command) {
    refuse(
        command, OF_TOPOLOGIES, "needs --topology; a server list has its own tree and requests.");
  }

  static void refuse(CommandSpec command, List<Key<?>> keys, String why) {
    for (Key<?> key : keys) {
      if (isGiven(command, key)) {
        throw new BadInputException(Location.of(optionOf(key)), "this " + why);
      }
    }
  }

  private static boolean isGiven(CommandSpec command, Key<?> key) {
    return command.findOption(optionOf(key)).getValue() != null;
  }

  private static String optionOf(Key<?> key) {
    String path = key.path().replace(".kind", "");
    return "--" + path.substring(path.indexOf('.') + 1).replace('_', '-');
  }
}
