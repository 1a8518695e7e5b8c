package io.edgebed.experiment;

import io.edgebed.Installation;
import io.edgebed.RunFailedException;
import io.edgebed.results.Cell;
import io.edgebed.results.Digests;
import io.edgebed.results.Display;
import io.edgebed.results.WholeFiles;
import io.edgebed.scenario.ScenarioFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes each run a task of a Slurm job array. The tasks store their runs in the shared folder just
 * as local runs do, so the folder alone says what has finished; the queue says only when to stop
 * waiting. Jobs are named after the folder, and so a later command finds those of a killed one.
 */
public final class Slurm implements Venue {
  /** Holds the script and the logs, inside the folder of results. */
  public static final String FOLDER = "slurm";

  private static final long FIRST_PAUSE_MILLIS = 500;
  private static final long LONGEST_PAUSE_MILLIS = 15_000;
  private static final int MOST_UNANSWERED = 20;

  private final List<String> options;
  private final int retries;
  private final int largestArray;
  private final Set<String> jobs = ConcurrentHashMap.newKeySet();
  private final Map<Cell, Path> logs = new HashMap<>();
  private volatile @Nullable Recording recording;

  /**
   * Asks the cluster for its limits.
   *
   * @param options further options of sbatch
   * @param retries how often a run that left no result is submitted again
   * @throws RunFailedException if Slurm does not answer
   */
  public Slurm(List<String> options, int retries) {
    this.options = List.copyOf(options);
    this.retries = retries;
    this.largestArray = SlurmCommands.largestArray();
  }

  @Override
  public void run(List<Cell> cells, Recording into) throws IOException {
    recording = into;
    SlurmCommands slurm = commands(into);
    List<Cell> waiting = new ArrayList<>(cells);
    jobs.addAll(slurm.queued());
    if (!jobs.isEmpty()) {
      into.progress()
          .say(
              "Following Slurm job "
                  + String.join(", ", jobs)
                  + ", which an earlier command submitted.");
      follow(slurm, waiting, into);
    }
    for (int attempt = 0; attempt <= retries && !waiting.isEmpty(); attempt++) {
      for (int first = 0; first < waiting.size(); first += largestArray) {
        List<Cell> batch = waiting.subList(first, Math.min(waiting.size(), first + largestArray));
        String job = submit(slurm, batch, into);
        into.progress()
            .say(
                (attempt == 0 ? "Submitted " : "Retrying ")
                    + Display.count(batch.size(), "run")
                    + " as Slurm job "
                    + job
                    + ".");
      }
      follow(slurm, waiting, into);
    }
    for (Cell cell : waiting) {
      into.failed(
          cell,
          "no result after "
              + Display.count(retries + 1L, "attempt")
              + ". "
              + lastWords(Objects.requireNonNull(logs.get(cell))));
    }
  }

  @Override
  public void abandon() {
    Recording into = recording;
    if (into != null && !jobs.isEmpty()) {
      try {
        commands(into).cancel(jobs);
        into.progress().say("Cancelled Slurm job " + String.join(", ", jobs) + ".");
      } catch (IOException | RunFailedException e) {
        into.progress()
            .say(
                "Slurm job "
                    + String.join(", ", jobs)
                    + " may still be running: "
                    + e.getMessage());
      }
    }
  }

  private static SlurmCommands commands(Recording into) throws IOException {
    return new SlurmCommands(
        "edgebed-" + Digests.of(into.folder().path().toRealPath().toString()).substring(0, 12));
  }

  private String submit(SlurmCommands slurm, List<Cell> batch, Recording into) throws IOException {
    Path folder = into.folder().path().toAbsolutePath();
    Path script = Files.createDirectories(folder.resolve(FOLDER)).resolve("task.sh");
    WholeFiles.replace(script, out -> out.write(script(batch, folder)));
    // The packet loop needs a processor of its own beside the nodes'.
    boolean packets = batch.stream().anyMatch(cell -> cell.mode().equals(Cell.EMULATE));
    List<String> all = new ArrayList<>(List.of("--cpus-per-task=" + (packets ? 2 : 1)));
    all.addAll(options);
    all.add("--output=" + folder.resolve(FOLDER).toString().replace("%", "%%") + "/%A_%a.log");
    // Holding the recording keeps a signal from coming between the job's birth and our note of it.
    synchronized (into) {
      into.awaitEndIfOver();
      String job = slurm.submit(script, batch.size(), all);
      jobs.add(job);
      for (int task = 0; task < batch.size(); task++) {
        logs.put(
            batch.get(task),
            into.folder().path().resolve(FOLDER).resolve(job + "_" + task + ".log"));
      }
      return job;
    }
  }

  static String script(List<Cell> batch, Path folder) {
    return """
        #!/bin/sh
        # Each task of the array makes one of these runs.
        set -- %s
        shift "$SLURM_ARRAY_TASK_ID"
        export EDGEBED_PLUGINS=%s
        exec %s run %s --out %s --task "$1"
        """
        .formatted(
            batch.stream().map(Cell::id).collect(Collectors.joining(" ")),
            Installation.plugins().stream().map(Slurm::quoted).collect(Collectors.joining(":")),
            quoted(Installation.home().resolve("edgebed")),
            quoted(folder.resolve(ScenarioFiles.RESOLVED)),
            quoted(folder));
  }

  private static String quoted(Path path) {
    return "'" + path.toAbsolutePath().toString().replace("'", "'\\''") + "'";
  }

  /** Waits until our jobs have left the queue, and takes the runs that arrive off the list. */
  private void follow(SlurmCommands slurm, List<Cell> waiting, Recording into) throws IOException {
    int unanswered = 0;
    for (long pause = FIRST_PAUSE_MILLIS;
        !jobs.isEmpty();
        pause = Math.min(LONGEST_PAUSE_MILLIS, pause * 11 / 10)) {
      try {
        Thread.sleep(pause);
        jobs.retainAll(slurm.queued());
        unanswered = 0;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new RunFailedException("interrupted while following the Slurm jobs", e);
      } catch (RunFailedException busy) {
        // A controller that is restarting has not lost our jobs.
        if (++unanswered > MOST_UNANSWERED) {
          throw busy;
        }
      }
      for (Cell cell : List.copyOf(waiting)) {
        if (into.folder().has(cell)) {
          waiting.remove(cell);
          into.arrived(cell, into.folder().summaryOf(cell));
        }
      }
    }
  }

  private static String lastWords(Path log) {
    try {
      List<String> lines =
          new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip().lines().toList();
      return lines.isEmpty() ? log + " is empty." : log + " ends: " + lines.get(lines.size() - 1);
    } catch (IOException none) {
      return "It left no "
          + log
          + ": it was cancelled while waiting, or the nodes do not share this folder.";
    }
  }
}
