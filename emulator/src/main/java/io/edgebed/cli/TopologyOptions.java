package io.edgebed.cli;

import io.edgebed.BundledFiles;
import io.edgebed.topology.Coordinates;
import io.edgebed.topology.GapReport;
import io.edgebed.topology.GapRules;
import io.edgebed.topology.ReadyTopology;
import io.edgebed.topology.Topology;
import io.edgebed.topology.format.ReadOptions;
import io.edgebed.topology.format.TopologyFiles;
import io.edgebed.units.BitRate;
import io.edgebed.units.Durations;
import io.edgebed.units.Numbers;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a topology: its format, and how to fill its gaps. */
public final class TopologyOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The topology's format, if it is not recognised by its content.")
  private @Nullable String format;

  @Option(
      names = "--bandwidth-unit",
      paramLabel = "UNIT",
      description = "The unit of bandwidths for which the file states none, such as Mbit/s.")
  private @Nullable String bandwidthUnit;

  @Option(
      names = "--delay-unit",
      paramLabel = "UNIT",
      description = "The unit of delays for which the file states none, such as ms.")
  private @Nullable String delayUnit;

  @Option(
      names = "--coordinates",
      paramLabel = "KIND",
      description = "What the file's positions mean: geographic or plane.")
  private @Nullable String coordinates;

  @Option(
      names = "--default-bandwidth",
      paramLabel = "RATE",
      description = "For links of unknown speed (default: 1Gbit/s).")
  private @Nullable String defaultBandwidth;

  @Option(
      names = "--default-delay",
      paramLabel = "TIME",
      description = "For links of unknown delay and length (default: 1ms).")
  private @Nullable String defaultDelay;

  @Option(
      names = "--km-per-ms",
      paramLabel = "N",
      description = "The signal speed that turns distance into delay (default: 200, fibre).")
  private @Nullable String kmPerMs;

  @Option(
      names = "--km-per-unit",
      paramLabel = "N",
      description = "The scale of plane coordinates, so that they give delays too.")
  private @Nullable String kmPerUnit;

  @Option(
      names = "--ignore-speed-labels",
      description = "Do not take speeds from labels such as OC-192.")
  private boolean ignoreSpeedLabels;

  @Option(
      names = "--delays",
      paramLabel = "RULE",
      description = "file (default), or distance to replace the file's delays.")
  private @Nullable String delays;

  @Option(
      names = "--weights",
      paramLabel = "RULE",
      description = "IGP weights: file (default), delay, hops or inverse-capacity.")
  private @Nullable String weights;

  @Option(
      names = "--pieces",
      paramLabel = "RULE",
      description = "For a disconnected network: largest (default), join or refuse.")
  private @Nullable String pieces;

  @Option(names = "--list-guesses", description = "List every guessed value, not only the totals.")
  private boolean listGuesses;

  /** Reads a file or a bundled network, fills its gaps, and prints what was guessed. */
  public ReadyTopology load(String fileOrName, PrintWriter err) {
    ReadyTopology ready = ReadyTopology.of(read(fileOrName), rules(GapRules.DEFAULTS));
    report(ready.name(), ready.gaps(), err);
    return ready;
  }

  /** Reads a file or a bundled network as it stands. */
  public Topology read(String fileOrName) {
    return TopologyFiles.read(BundledFiles.TOPOLOGIES.resolve(fileOrName), readOptions());
  }

  /** What the options say about reading the file. */
  public ReadOptions readOptions() {
    Coordinates kind =
        coordinates == null
            ? null
            : OptionValues.choice("--coordinates", coordinates, Coordinates.class);
    OptionValues.parse("--bandwidth-unit", () -> new ReadOptions(null, bandwidthUnit, null, null));
    return OptionValues.parse(
        "--delay-unit", () -> new ReadOptions(format, bandwidthUnit, delayUnit, kind));
  }

  /** The given rules, changed by whichever options were set. */
  public GapRules rules(GapRules base) {
    GapRules rules = ignoreSpeedLabels ? base.withSpeedFromLabels(false) : base;
    rules =
        set(
            rules,
            "--default-bandwidth",
            defaultBandwidth,
            (r, text) -> r.withDefaultBandwidth(BitRate.parse(text)));
    rules =
        set(
            rules,
            "--default-delay",
            defaultDelay,
            (r, text) -> r.withDefaultDelay(Durations.parse(text)));
    rules = set(rules, "--km-per-ms", kmPerMs, (r, text) -> r.withKmPerMs(Numbers.parse(text)));
    rules =
        set(rules, "--km-per-unit", kmPerUnit, (r, text) -> r.withKmPerUnit(Numbers.parse(text)));
    if (delays != null) {
      rules = rules.withDelays(OptionValues.choice("--delays", delays, GapRules.Delays.class));
    }
    if (weights != null) {
      rules = rules.withWeights(OptionValues.choice("--weights", weights, GapRules.Weights.class));
    }
    if (pieces != null) {
      rules = rules.withPieces(OptionValues.choice("--pieces", pieces, GapRules.Pieces.class));
    }
    return rules;
  }

  private static GapRules set(
      GapRules rules,
      String option,
      @Nullable String text,
      BiFunction<GapRules, String, GapRules> change) {
    return text == null ? rules : OptionValues.parse(option, () -> change.apply(rules, text));
  }

  /** Prints the warnings, and the totals if anything was guessed. */
  public void report(String network, GapReport gaps, PrintWriter err) {
    warn(gaps.warnings(), err);
    if (!gaps.guesses().isEmpty()) {
      err.println(
          "Gaps filled in " + network + (listGuesses ? ":" : " (--list-guesses shows each):"));
      gaps.summary().forEach(line -> err.println("  " + line));
    }
    if (listGuesses) {
      gaps.guesses().forEach(guess -> err.println("  " + guess));
    }
  }

  static void warn(List<String> warnings, PrintWriter err) {
    warnings.forEach(warning -> err.println("warning: " + warning));
  }

  /** Whether any option about gaps was given. */
  boolean setsRules() {
    return ignoreSpeedLabels
        || listGuesses
        || Stream.of(defaultBandwidth, defaultDelay, kmPerMs, kmPerUnit, delays, weights, pieces)
            .anyMatch(Objects::nonNull);
  }

  boolean setsPieces() {
    return pieces != null;
  }

  boolean listsGuesses() {
    return listGuesses;
  }
}
