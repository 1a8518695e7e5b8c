package io.edgebed.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.report.HtmlReport;
import io.edgebed.report.TextReport;
import io.edgebed.results.Cell;
import io.edgebed.results.Display;
import io.edgebed.results.Evidence;
import io.edgebed.results.Manifest;
import io.edgebed.results.Metric;
import io.edgebed.results.ResultFolder;
import io.edgebed.results.ResultJson;
import io.edgebed.results.Results;
import io.edgebed.results.Validation;
import io.edgebed.results.WholeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code edgebed compare}: sets predictions beside measurements. */
@Command(
    name = "compare",
    sortOptions = false,
    description =
        "Sets predictions beside measurements: two folders of results, or a CSV file and a folder.")
final class CompareCommand implements Callable<Integer> {
  private static final List<String> MOST_REAL_FIRST =
      List.of(Cell.EMULATE, Cell.SIMULATE, Cell.MODEL);
  private static final List<String> PREDICTIONS_FIRST =
      List.of(Cell.SIMULATE, Cell.MODEL, Cell.EMULATE);
  private static final String COMPARISON_JSON = "comparison.json";
  private static final String COMPARISON_HTML = "comparison.html";

  private enum Mode {
    EMULATE,
    SIMULATE,
    MODEL
  }

  /** What comparison.json holds. */
  record Comparison(int format, @JsonUnwrapped Validation validation) {}

  private record Sides(Evidence predicted, Evidence measured) {}

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "PREDICTED",
      description = "A folder of results, or a CSV file from your own simulator.")
  private Path first = Path.of("");

  @Parameters(index = "1", paramLabel = "MEASURED", description = "A folder of results.")
  private Path second = Path.of("");

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description =
          "Takes only the runs of this mode (default: simulated runs predict emulated ones).")
  private @Nullable String mode;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also writes comparison.html, with scatter plots, and comparison.json.")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replaces a comparison that DIR has.")
  private boolean overwrite;

  @Option(names = "--json", description = "Prints comparison.json in place of the tables.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    Sides sides = sides();
    Validation validation = Validation.of(sides.predicted, sides.measured);
    if (validation.metrics().isEmpty()) {
      throw new BadInputException(
          Location.of(first + " and " + second),
          "nothing to compare: no two runs agree in scheme, swept values and repeat. "
              + String.join(" ", validation.notes()));
    }
    String text = ResultJson.pretty(new Comparison(Manifest.FORMAT, validation));
    if (out != null) {
      write(out, text, validation, sides.measured);
    }
    if (json) {
      command.getOut().print(text);
      TopologyOptions.warn(validation.notes(), command.getErr());
    } else {
      Set<String> compared =
          validation.metrics().stream().map(Validation.Row::metric).collect(Collectors.toSet());
      boolean chosen = Files.isRegularFile(first) || Files.isRegularFile(second);
      List<Metric> shown = chosen ? sides.measured.metrics() : sides.measured.headline();
      TextReport.print(
          validation,
          shown.stream().anyMatch(metric -> compared.contains(metric.name()))
              ? shown
              : sides.measured.metrics(),
          command.getOut());
    }
    command.getOut().flush();
    command
        .getErr()
        .println(
            out == null
                ? "--out DIR also draws each viewing and link."
                : "Report: " + out.resolve(COMPARISON_HTML));
    return ExitStatus.DONE;
  }

  /** Whichever is given first, a file predicts a folder and a simulation an emulation. */
  private Sides sides() {
    if (Files.isRegularFile(first) || Files.isRegularFile(second)) {
      boolean inOrder = Files.isRegularFile(first);
      Path folder = inOrder ? second : first;
      Evidence measured = side(folder, new ResultFolder(folder).read(), MOST_REAL_FIRST);
      return new Sides(Evidence.predictedIn(inOrder ? first : second, measured), measured);
    }
    Results one = new ResultFolder(first).read();
    Results other = new ResultFolder(second).read();
    String[] notes =
        one.manifest().fingerprint().equals(other.manifest().fingerprint())
            ? new String[0]
            : new String[] {
              "The folders differ in settings, inputs or version; compare their scenario.yaml files."
            };
    boolean swapped = mode == null && one.has(Cell.EMULATE) && !other.has(Cell.EMULATE);
    return swapped
        ? new Sides(
            side(second, other, PREDICTIONS_FIRST), side(first, one, MOST_REAL_FIRST, notes))
        : new Sides(
            side(first, one, PREDICTIONS_FIRST), side(second, other, MOST_REAL_FIRST, notes));
  }

  private Evidence side(Path folder, Results results, List<String> preferred, String... notes) {
    List<String> modes =
        mode == null
            ? preferred
            : List.of(OptionValues.word(OptionValues.choice("--mode", mode, Mode.class)));
    String chosen =
        modes.stream()
            .filter(results::has)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        Location.of(folder.toString()),
                        "it has no finished run"
                            + (mode == null ? "." : " in mode " + mode + ".")));
    return Evidence.of(folder + " (" + Display.mode(chosen) + ")", results, chosen, notes);
  }

  private void write(Path folder, String text, Validation validation, Evidence measured)
      throws IOException {
    for (String name : List.of(COMPARISON_JSON, COMPARISON_HTML)) {
      if (Files.exists(folder.resolve(name)) && !overwrite) {
        throw new BadInputException(
            Location.of(folder.resolve(name).toString()),
            "it exists. Use another --out, or --overwrite to replace it.");
      }
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw WholeFiles.cannotWrite(folder, e);
    }
    WholeFiles.replace(folder.resolve(COMPARISON_JSON), file -> file.write(text));
    HtmlReport.write(validation, measured, folder.resolve(COMPARISON_HTML));
  }
}
