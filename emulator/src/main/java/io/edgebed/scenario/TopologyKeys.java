package io.edgebed.scenario;

import io.edgebed.BundledFiles;
import io.edgebed.input.BadInputException;
import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.topology.Coordinates;
import io.edgebed.topology.GapReport;
import io.edgebed.topology.GapRules;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.topology.format.ReadOptions;
import io.edgebed.topology.format.TopologyFiles;
import io.edgebed.units.BitRate;
import io.edgebed.units.Durations;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The keys that name a topology and say how to fill its gaps. */
public final class TopologyKeys {
  public static final Key<String> FILE =
      Key.of(
          "topology.file",
          ValueType.file(),
          "europe",
          "A topology file, or the name of a bundled one.");
  private static final Key<String> FORMAT =
      Key.optional(
          "topology.format",
          ValueType.oneOf(TopologyFiles.readableFormats().toArray(String[]::new)),
          "The file's format, if it is not recognised by its content.");
  private static final Key<String> BANDWIDTH_UNIT =
      Key.optional(
          "topology.bandwidth_unit",
          unit("unit, such as Mbit/s", BitRate::parse),
          "The unit of bandwidths for which the file states none.");
  private static final Key<String> DELAY_UNIT =
      Key.optional(
          "topology.delay_unit",
          unit("unit, such as ms", Durations::parse),
          "The unit of delays for which the file states none.");
  private static final Key<Coordinates> COORDINATES =
      Key.optional(
          "topology.coordinates",
          ScenarioKeys.choiceOf(Coordinates.class),
          "What the file's positions mean, if it does not say.");
  private static final Key<BitRate> DEFAULT_BANDWIDTH =
      Key.of(
          "topology.default_bandwidth",
          ValueType.bitRate(),
          GapRules.DEFAULTS.defaultBandwidth().toString(),
          "For links of unknown speed.");
  private static final Key<Duration> DEFAULT_DELAY =
      Key.of(
          "topology.default_delay",
          ValueType.duration(),
          Durations.format(GapRules.DEFAULTS.defaultDelay()),
          "For links of unknown delay and length.");
  private static final Key<Double> KM_PER_MS =
      Key.of(
          "topology.km_per_ms",
          ValueType.positive(),
          "200",
          "The signal speed that turns distance into delay.");
  private static final Key<Double> KM_PER_UNIT =
      Key.optional(
          "topology.km_per_unit",
          ValueType.positive(),
          "The scale of plane coordinates, so that they give delays too.");
  private static final Key<Boolean> SPEED_LABELS =
      Key.of(
          "topology.speed_labels",
          ValueType.flag(),
          "true",
          "Whether to take speeds from labels such as OC-192.");
  private static final Key<GapRules.Delays> DELAYS =
      Key.of(
          "topology.delays",
          ScenarioKeys.choiceOf(GapRules.Delays.class),
          "file",
          "Where delays come from.");
  private static final Key<GapRules.Weights> WEIGHTS =
      Key.of(
          "topology.weights",
          ScenarioKeys.choiceOf(GapRules.Weights.class),
          "file",
          "Where IGP weights come from.");
  private static final Key<GapRules.Pieces> PIECES =
      Key.of(
          "topology.pieces",
          ScenarioKeys.choiceOf(GapRules.Pieces.class),
          "largest",
          "What to do with a network that is not connected.");

  /** Every key on which {@link #load} depends. */
  public static final List<Key<?>> ALL =
      List.of(
          FILE,
          FORMAT,
          BANDWIDTH_UNIT,
          DELAY_UNIT,
          COORDINATES,
          DEFAULT_BANDWIDTH,
          DEFAULT_DELAY,
          KM_PER_MS,
          KM_PER_UNIT,
          SPEED_LABELS,
          DELAYS,
          WEIGHTS,
          PIECES);

  private static final Pattern OPTION = Pattern.compile("(?<= )--([a-z-]+)");

  private TopologyKeys() {}

  /** Reads the topology that the settings name, and fills its gaps. */
  public static ReadyTopology load(Settings settings) {
    var options =
        new ReadOptions(
            settings.find(FORMAT).orElse(null),
            settings.find(BANDWIDTH_UNIT).orElse(null),
            settings.find(DELAY_UNIT).orElse(null),
            settings.find(COORDINATES).orElse(null));
    GapRules rules =
        GapRules.DEFAULTS
            .withDefaultBandwidth(settings.get(DEFAULT_BANDWIDTH))
            .withDefaultDelay(settings.get(DEFAULT_DELAY))
            .withKmPerMs(settings.get(KM_PER_MS))
            .withSpeedFromLabels(settings.get(SPEED_LABELS))
            .withDelays(settings.get(DELAYS))
            .withWeights(settings.get(WEIGHTS))
            .withPieces(settings.get(PIECES));
    Path file = BundledFiles.TOPOLOGIES.resolve(settings.get(FILE));
    ReadyTopology ready;
    try {
      ready =
          ReadyTopology.of(
              TopologyFiles.read(file, options),
              settings.find(KM_PER_UNIT).map(rules::withKmPerUnit).orElse(rules));
    } catch (BadInputException e) {
      throw new BadInputException(e.location(), withKeys(e.problem()));
    }
    GapReport gaps = ready.gaps();
    List<String> warnings = gaps.warnings().stream().map(TopologyKeys::withKeys).toList();
    return new ReadyTopology(
        ready.name(),
        ready.geographic(),
        ready.routers(),
        ready.links(),
        new GapReport(gaps.summary(), warnings, gaps.guesses()));
  }

  /** The importer's cures name the options of {@code topo}, for which a scenario has keys. */
  private static String withKeys(String message) {
    return OPTION
        .matcher(message)
        .replaceAll(
            option -> {
              String path = "topology." + option.group(1).replace('-', '_');
              boolean known = ALL.stream().anyMatch(key -> key.path().equals(path));
              return known ? "the key " + path : option.group();
            });
  }

  private static ValueType<String> unit(String description, Function<String, ?> parser) {
    return ValueType.text().where(description, text -> parser.apply("1 " + text) != null);
  }
}
