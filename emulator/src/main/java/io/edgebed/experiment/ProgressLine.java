package io.edgebed.experiment;

import io.edgebed.engine.Engine;
import io.edgebed.results.Cell;
import io.edgebed.results.Display;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells how far an experiment has come: a line for each finished run, and between those a bar on a
 * terminal, or a line now and then in a log.
 */
public final class ProgressLine {
  private static final long REDRAW_NANOS = 200_000_000L;
  private static final long LOG_NANOS = 15_000_000_000L;
  private static final int BAR = 16;
  private static final int WIDTH = 78;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier clock;
  private int done;
  private int total = 1;
  private @Nullable Long began;
  private long lastShown;
  private int drawn;
  private boolean silent;

  ProgressLine(PrintWriter err, boolean terminal, LongSupplier clock) {
    this.err = err;
    this.terminal = terminal;
    this.clock = clock;
  }

  /** Takes the writer of standard error. */
  public static ProgressLine on(PrintWriter err) {
    return new ProgressLine(err, errorIsTerminal(), System::nanoTime);
  }

  private static boolean errorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return false;
    }
  }

  synchronized void expect(int alreadyDone, int inAll) {
    done = alreadyDone;
    total = inAll;
  }

  synchronized Engine.Progress begin(Cell cell) {
    lastShown = clock.getAsLong();
    began = lastShown;
    return (stage, fraction) -> update(cell, stage, fraction);
  }

  private synchronized void update(Cell cell, String stage, double fraction) {
    long now = clock.getAsLong();
    if (silent || now - lastShown < (terminal ? REDRAW_NANOS : LOG_NANOS)) {
      return;
    }
    lastShown = now;
    double share = Math.max(0, Math.min(1, fraction));
    if (terminal) {
      String bar = "#".repeat((int) (share * BAR)) + ".".repeat(BAR - (int) (share * BAR));
      String line = counter(done + 1) + " " + bar + " " + stage + ": " + name(cell);
      // A line that wraps cannot be drawn over.
      line = line.substring(0, Math.min(line.length(), WIDTH));
      err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
      err.flush();
      drawn = line.length();
    } else {
      say(
          counter(done + 1)
              + " "
              + name(cell)
              + ": "
              + stage
              + ", "
              + Math.round(100 * share)
              + "%");
    }
  }

  synchronized void finished(Cell cell, String outcome) {
    done++;
    String took =
        began == null
            ? ""
            : String.format(Locale.ROOT, " (%.1f s)", (clock.getAsLong() - began) / 1e9);
    say(counter(done) + " " + name(cell) + ": " + outcome + took);
  }

  synchronized void say(String line) {
    clear();
    err.println(line);
  }

  synchronized void clear() {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn) + "\r");
      err.flush();
      drawn = 0;
    }
  }

  /** Ignores all further news of the run under way. */
  synchronized void silence() {
    silent = true;
  }

  private String counter(int number) {
    return "["
        + " ".repeat(Math.max(0, String.valueOf(total).length() - String.valueOf(number).length()))
        + number
        + "/"
        + total
        + "]";
  }

  private static String name(Cell cell) {
    return Display.line(cell.scheme())
        + ", "
        + cell.mode()
        + (cell.repeat() > 0 ? ", repeat " + cell.repeat() : "")
        + (cell.parameters().isEmpty() ? "" : ", " + Display.point(cell.parameters()));
  }
}
