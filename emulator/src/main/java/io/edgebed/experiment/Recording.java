package io.edgebed.experiment;

import io.edgebed.RunFailedException;
import io.edgebed.engine.Engine;
import io.edgebed.report.HtmlReport;
import io.edgebed.results.Cell;
import io.edgebed.results.Display;
import io.edgebed.results.FinishedRun;
import io.edgebed.results.Machine;
import io.edgebed.results.Manifest;
import io.edgebed.results.ResultFolder;
import io.edgebed.results.Results;
import io.edgebed.results.RunSummary;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/**
 * An experiment under way in a folder. However it ends, the runs that finished are there, and if
 * the process can still act, so are the files made from them.
 */
public final class Recording {
  /** Rewriting the summary after each of thousands of quick runs would cost more than they do. */
  private static final int WORK_PER_SUMMARY = 20;

  private final ResultFolder folder;
  private final Manifest manifest;
  private final ProgressLine progress;
  private boolean summarising;
  private long nextSummary = System.nanoTime();
  private boolean over;

  /** Takes a folder that has this manifest. */
  public Recording(ResultFolder folder, Manifest manifest, ProgressLine progress) {
    this.folder = folder;
    this.manifest = manifest;
    this.progress = progress;
  }

  /** Makes every file that follows from a folder's finished runs. */
  public static Results publish(ResultFolder folder) throws IOException {
    Results results = folder.read();
    folder.summarise(results);
    HtmlReport.write(results, folder.path().resolve(ResultFolder.REPORT));
    folder.joinTables(results);
    return results;
  }

  /** Makes the runs that the folder lacks, and publishes. The results list any that failed. */
  public Results complete(Venue venue) throws IOException {
    List<Cell> missing = manifest.runs().stream().filter(cell -> !folder.has(cell)).toList();
    int kept = manifest.runs().size() - missing.size();
    progress.expect(kept, manifest.runs().size());
    progress.say(
        kept == 0
            ? "Making " + Display.count(missing.size(), "run") + " into " + folder.path()
            : "Resuming: "
                + folder.path()
                + " has "
                + kept
                + " of "
                + Display.count(manifest.runs().size(), "run")
                + ".");
    summarising = true;
    var onSignal = new Thread(() -> stop("Interrupted.", venue), "interruption");
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      venue.run(missing, this);
      synchronized (this) {
        awaitEndIfOver();
        progress.clear();
        Results results = publish(folder);
        over = true;
        return results;
      }
    } catch (IOException | RuntimeException e) {
      stop("Stopped.", venue);
      throw e;
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(onSignal);
      } catch (IllegalStateException ending) {
        awaitEnd();
      }
    }
  }

  private synchronized void stop(String how, Venue venue) {
    if (over) {
      return;
    }
    over = true;
    progress.silence();
    venue.abandon();
    long finished = manifest.runs().stream().filter(folder::has).count();
    progress.say(
        "%s %s of %s finished, in %s.%s"
            .formatted(
                how,
                finished,
                Display.count(manifest.runs().size(), "run"),
                folder.path(),
                finished < manifest.runs().size() ? " The same command goes on from there." : ""));
    if (finished > 0) {
      try {
        publish(folder);
      } catch (IOException | RuntimeException e) {
        progress.say(
            "Each is whole in runs/, but the summary, tables and report are not all up to date."
                + " 'edgebed report' makes them from that folder.");
      }
    }
  }

  ResultFolder folder() {
    return folder;
  }

  ProgressLine progress() {
    return progress;
  }

  synchronized Engine.Progress begin(Cell cell) {
    awaitEndIfOver();
    return progress.begin(cell);
  }

  synchronized void store(Cell cell, FinishedRun run, Machine machine) throws IOException {
    awaitEndIfOver();
    folder.add(run, manifest.fingerprint(), machine);
    arrived(cell, run.summary());
  }

  /** Notes a run that is in the folder now. */
  synchronized void arrived(Cell cell, RunSummary run) throws IOException {
    awaitEndIfOver();
    progress.finished(cell, Objects.requireNonNullElse(run.verdict(), "done"));
    long before = System.nanoTime();
    if (summarising && before - nextSummary >= 0) {
      folder.summarise(folder.read());
      long after = System.nanoTime();
      nextSummary = after + WORK_PER_SUMMARY * (after - before);
    }
  }

  synchronized void failed(Cell cell, String cause) {
    awaitEndIfOver();
    progress.finished(cell, "failed");
    progress.say("edgebed: " + cell.id() + ": " + cause);
  }

  /**
   * After a signal nothing may start or be stored: the run that it hit may look whole and not be.
   */
  synchronized void awaitEndIfOver() {
    if (over) {
      awaitEnd();
    }
  }

  private synchronized void awaitEnd() {
    try {
      while (true) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("interrupted", e);
    }
  }
}
