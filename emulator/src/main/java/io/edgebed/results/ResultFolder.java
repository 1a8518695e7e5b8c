package io.edgebed.results;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A folder of results. The manifest and the folder {@code runs} are the record; every other file is
 * made from them. A run's own folder appears whole or not at all, so many machines may add runs at
 * once.
 */
public final class ResultFolder {
  public static final String REPORT = "report.html";

  static final String MANIFEST = "manifest.json";
  static final String SUMMARY = "summary.json";
  static final String RUNS = "runs";

  private static final String RUN = "run.json";
  private static final String DETAIL = "detail.json";

  /** What run.json holds. */
  record Stored(int format, String fingerprint, Machine machine, RunSummary run) {}

  private final Path path;

  public ResultFolder(Path path) {
    this.path = path;
  }

  public Path path() {
    return path;
  }

  /** Whether an experiment has been started here. */
  public boolean holdsExperiment() {
    return Files.isRegularFile(path.resolve(MANIFEST)) && Files.isDirectory(path.resolve(RUNS));
  }

  /**
   * Reads the manifest.
   *
   * @throws BadInputException if this is no folder of results
   */
  public Manifest manifest() {
    if (!holdsExperiment()) {
      String found =
          Files.isDirectory(path) ? "it has no manifest.json and runs/" : "there is no such folder";
      throw new BadInputException(
          Location.of(path.toString()),
          "not a folder of results: " + found + ". Name one that 'edgebed run' wrote.");
    }
    return ResultJson.read(
        path.resolve(MANIFEST),
        Manifest.class,
        "Restore it, or run the experiment again into another folder.");
  }

  public boolean has(Cell cell) {
    return Files.isDirectory(folderOf(cell.id()));
  }

  /** Stores a run, unless another process has just stored the same. */
  public void add(FinishedRun run, String fingerprint, Machine machine) throws IOException {
    Path whole = folderOf(run.summary().id());
    Path partial = folderOf(WholeFiles.partialName());
    try {
      Files.createDirectory(partial);
      var stored = new Stored(Manifest.FORMAT, fingerprint, machine, run.summary());
      WholeFiles.write(partial.resolve(RUN), out -> out.write(ResultJson.pretty(stored)));
      WholeFiles.write(partial.resolve(DETAIL), out -> out.write(ResultJson.compact(run.detail())));
      run.tables().writeTo(partial);
      Files.move(partial, whole, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (!Files.isDirectory(whole)) {
        throw WholeFiles.cannotWrite(whole, e);
      }
    } finally {
      WholeFiles.delete(partial);
    }
  }

  /** Deletes a run, which is never seen half gone. */
  void remove(String id) throws IOException {
    WholeFiles.delete(
        Files.move(
            folderOf(id), folderOf(WholeFiles.partialName()), StandardCopyOption.ATOMIC_MOVE));
  }

  /** Reads one finished run. */
  public RunSummary summaryOf(Cell cell) {
    return stored(cell).run();
  }

  private Stored stored(Cell cell) {
    return ResultJson.read(folderOf(cell.id()).resolve(RUN), Stored.class, cure(cell.id()));
  }

  /** Reads the finished runs. */
  public Results read() {
    Manifest manifest = manifest();
    List<RunSummary> runs = new ArrayList<>();
    Set<Machine> machines = new LinkedHashSet<>();
    for (Cell cell : manifest.runs()) {
      if (has(cell)) {
        Path file = folderOf(cell.id()).resolve(RUN);
        Stored stored = stored(cell);
        if (!stored.fingerprint().equals(manifest.fingerprint())
            || !stored.run().id().equals(cell.id())) {
          throw new BadInputException(
              Location.of(file.toString()),
              "this run belongs to another experiment. " + cure(cell.id()));
        }
        runs.add(stored.run());
        machines.add(stored.machine());
      }
    }
    return new Results(
        manifest.with(manifest.notes(), List.copyOf(machines)),
        runs,
        run ->
            ResultJson.read(folderOf(run.id()).resolve(DETAIL), RunDetail.class, cure(run.id())));
  }

  /** Brings summary.json and the manifest's list of machines up to date. */
  public void summarise(Results results) throws IOException {
    WholeFiles.replace(path.resolve(SUMMARY), out -> out.write(results.summaryJson()));
    write(results.manifest());
  }

  /** Joins the runs' CSV files. */
  public void joinTables(Results results) throws IOException {
    for (String name : results.runs().isEmpty() ? List.<String>of() : RunTables.FILES) {
      List<Path> parts =
          results.runs().stream().map(run -> folderOf(run.id()).resolve(name)).toList();
      for (RunSummary run : results.runs()) {
        if (!Files.isRegularFile(folderOf(run.id()).resolve(name))) {
          throw new BadInputException(
              Location.of(folderOf(run.id()).toString()), name + " is missing. " + cure(run.id()));
        }
      }
      WholeFiles.replace(path.resolve(name), out -> RunTables.join(parts, out));
    }
  }

  void write(Manifest manifest) throws IOException {
    WholeFiles.replace(path.resolve(MANIFEST), out -> out.write(ResultJson.pretty(manifest)));
  }

  private Path folderOf(String id) {
    return path.resolve(RUNS).resolve(id);
  }

  private String cure(String id) {
    return "Delete " + folderOf(id) + ", and the experiment's command will make that run again.";
  }
}
