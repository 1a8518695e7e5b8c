package io.edgebed.cli;

import io.edgebed.RunFailedException;
import io.edgebed.experiment.Engines;
import io.edgebed.experiment.Experiment;
import io.edgebed.experiment.ProgressLine;
import io.edgebed.experiment.Recording;
import io.edgebed.experiment.Slurm;
import io.edgebed.experiment.ThisMachine;
import io.edgebed.experiment.Venue;
import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.results.Cell;
import io.edgebed.results.Claim;
import io.edgebed.results.Claim.Existing;
import io.edgebed.results.Display;
import io.edgebed.results.Manifest;
import io.edgebed.results.ResultFolder;
import io.edgebed.results.Results;
import io.edgebed.results.RunSummary;
import io.edgebed.results.Verdicts;
import io.edgebed.results.WholeFiles;
import io.edgebed.scenario.Scenario;
import io.edgebed.scenario.Scenario.Assignment;
import io.edgebed.scenario.ScenarioFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code edgebed run}: compares a scenario's schemes. */
@Command(
    name = "run",
    sortOptions = false,
    footer = "%nAdd your own schemes with --plugin JAR, once for each jar.",
    description = "Compares a scenario's schemes, and writes the results and a report.")
final class RunCommand implements Callable<Integer> {
  private static final List<String> SAVED =
      List.of(ScenarioFiles.RESOLVED, ScenarioFiles.INPUTS, Slurm.FOLDER);
  private static final int USUAL_RETRIES = 2;

  private enum Place {
    LOCAL,
    SLURM
  }

  @Spec private @Nullable CommandSpec spec;

  @Mixin private final ScenarioOptions scenarioOptions = new ScenarioOptions();

  @Option(names = "--mode", paramLabel = "MODE", description = "emulate, simulate, both or model.")
  private @Nullable String mode;

  @Option(names = "--hosts", paramLabel = "KIND", description = "namespaces, docker or mininet.")
  private @Nullable String hosts;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Runs each scheme with N seeds, for confidence intervals.")
  private @Nullable String repeats;

  @Option(
      names = "--only",
      paramLabel = "SCHEME",
      split = ",",
      description = "Runs only these of the scenario's schemes.")
  private @Nullable List<String> only;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the results go (default: a new folder under results/).")
  private @Nullable Path out;

  @Option(
      names = "--resume",
      description =
          "Keeps the runs that DIR has, and makes only the missing ones, such as further repeats.")
  private boolean resume;

  @Option(
      names = "--redo-unfaithful",
      description = "As --resume, but also replaces the runs that were degraded or invalid.")
  private boolean redoUnfaithful;

  @Option(names = "--overwrite", description = "Replaces the results that DIR has.")
  private boolean overwrite;

  @Option(names = "--json", description = "Prints summary.json in place of the tables.")
  private boolean json;

  @Option(
      names = "--list-guesses",
      description = "Lists every value guessed for the topology, not only the totals.")
  private boolean listGuesses;

  @Option(
      names = "--on",
      paramLabel = "WHERE",
      description = "local (default), or slurm for a job array; the nodes must share DIR.")
  private String on = "local";

  @Option(
      names = "--slurm-option",
      paramLabel = "OPTION",
      description = "Passed to sbatch, as in --slurm-option=--partition=short.")
  private List<String> slurmOptions = new ArrayList<>();

  @Option(
      names = "--slurm-retries",
      paramLabel = "N",
      description = "How often a failed run is submitted again (default: 2).")
  private @Nullable Integer slurmRetries;

  /** How a Slurm task asks for its one run of an experiment that another process holds. */
  @Option(names = "--task", hidden = true)
  private @Nullable String task;

  @Override
  public Integer call() throws IOException {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    PrintWriter err = command.getErr();
    boolean slurm = OptionValues.choice("--on", on, Place.class) == Place.SLURM;
    checkOptions(slurm);
    var experiment = new Experiment(scenario());
    if (task != null) {
      return runTask(experiment, err);
    }
    if (!slurm) {
      prepare(experiment, experiment.cells());
    }
    TopologyOptions.warn(experiment.scenario().warnings(), err);
    TopologyOptions guesses =
        listGuesses
            ? CommandLine.populateCommand(new TopologyOptions(), "--list-guesses")
            : new TopologyOptions();
    experiment.check().forEach((name, gaps) -> guesses.report(name, gaps, err));
    Venue venue =
        slurm
            ? new Slurm(slurmOptions, Objects.requireNonNullElse(slurmRetries, USUAL_RETRIES))
            : new ThisMachine(experiment, Engines.of(experiment.scenario()));
    Manifest manifest = experiment.manifest();
    try (Claim claim = claim(experiment, manifest)) {
      ResultFolder folder = claim.folder();
      if (redoUnfaithful) {
        claim.discard(
            folder.read().runs().stream()
                .filter(run -> Verdicts.doubtful(run.verdict()))
                .map(RunSummary::id)
                .toList());
      }
      try {
        ScenarioFiles.save(experiment.scenario(), folder.path());
      } catch (IOException e) {
        throw WholeFiles.cannotWrite(folder.path().resolve(ScenarioFiles.RESOLVED), e);
      }
      Results results = new Recording(folder, manifest, ProgressLine.on(err)).complete(venue);
      ReportCommand.show(results, folder, json, command);
      if (!results.missing().isEmpty()) {
        throw new RunFailedException(
            results.missing().size()
                + " of "
                + Display.count(manifest.runs().size(), "run")
                + " failed, for the reasons above. The same command tries those again.");
      }
      return Verdicts.INVALID.equals(Verdicts.worst(results.runs()))
          ? ExitStatus.INVALID_VERDICT
          : ExitStatus.DONE;
    }
  }

  private void checkOptions(boolean slurm) {
    String keeping = resume ? "--resume" : "--redo-unfaithful";
    refuseIf(
        overwrite && (resume || redoUnfaithful),
        keeping,
        "it keeps what --overwrite replaces. Give one of them.");
    refuseIf(
        out == null && (overwrite || resume || redoUnfaithful),
        overwrite ? "--overwrite" : keeping,
        "name the folder with --out.");
    refuseIf(out != null && out.toString().isEmpty(), "--out", "name a folder.");
    refuseIf(
        !slurm && (slurmRetries != null || !slurmOptions.isEmpty()),
        slurmRetries != null ? "--slurm-retries" : "--slurm-option",
        "it needs --on slurm.");
    refuseIf(slurmRetries != null && slurmRetries < 0, "--slurm-retries", "expected 0 or more.");
  }

  private static void refuseIf(boolean wrong, String option, String problem) {
    if (wrong) {
      throw new BadInputException(Location.of(option), problem);
    }
  }

  private Scenario scenario() {
    List<Assignment> overrides = new ArrayList<>();
    BiConsumer<String, @Nullable String> option =
        (key, value) ->
            Optional.ofNullable(value)
                .ifPresent(given -> overrides.add(new Assignment("--" + key, key, given)));
    option.accept("mode", mode);
    option.accept("hosts", hosts);
    option.accept("repeats", repeats);
    Scenario whole = scenarioOptions.read(overrides);
    List<String> chosen = only;
    return chosen == null
        ? whole
        : OptionValues.parse("--only", () -> Experiment.only(whole, chosen));
  }

  private static void prepare(Experiment experiment, List<Cell> cells) {
    if (cells.stream().anyMatch(cell -> cell.mode().equals(Cell.EMULATE))) {
      Engines.prepareToEmulate(experiment.scenario());
    }
  }

  private Claim claim(Experiment experiment, Manifest manifest) throws IOException {
    if (out == null) {
      return Claim.takeFirstFree(Path.of("results", experiment.folderName()), manifest, SAVED);
    }
    Existing existing =
        overwrite
            ? Existing.OVERWRITE
            : resume || redoUnfaithful ? Existing.RESUME : Existing.PROTECT;
    return Claim.take(out, manifest, existing, SAVED);
  }

  private int runTask(Experiment experiment, PrintWriter err) throws IOException {
    var folder = new ResultFolder(Objects.requireNonNullElse(out, Path.of(".")));
    Manifest manifest = folder.manifest();
    refuseIf(
        !manifest.fingerprint().equals(experiment.manifest().fingerprint()),
        scenarioOptions.source(),
        "the scenario, its inputs or Edgebed itself changed after the job was submitted.");
    List<Cell> own = experiment.cells().stream().filter(cell -> cell.id().equals(task)).toList();
    refuseIf(own.isEmpty(), "--task", "the experiment has no run '" + task + "'.");
    if (!folder.has(own.get(0))) {
      prepare(experiment, own);
      new ThisMachine(experiment, Engines.of(experiment.scenario()))
          .run(own, new Recording(folder, manifest, ProgressLine.on(err)));
    }
    return folder.has(own.get(0)) ? ExitStatus.DONE : ExitStatus.FAILED;
  }
}
