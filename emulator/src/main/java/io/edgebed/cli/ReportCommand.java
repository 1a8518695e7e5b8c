package io.edgebed.cli;

import io.edgebed.experiment.Recording;
import io.edgebed.report.TextReport;
import io.edgebed.results.ResultFolder;
import io.edgebed.results.Results;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code edgebed report}: makes a folder's summary, tables and report again from its runs. */
@Command(
    name = "report",
    description = "Rebuilds the report, summary and tables of a folder of results.")
final class ReportCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description = "A folder that 'edgebed run' wrote, finished or not.")
  private Path directory = Path.of("");

  @Option(names = "--json", description = "Prints summary.json in place of the tables.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    var folder = new ResultFolder(directory);
    show(Recording.publish(folder), folder, json, Objects.requireNonNull(spec).commandLine());
    return ExitStatus.DONE;
  }

  static void show(Results results, ResultFolder folder, boolean json, CommandLine command) {
    PrintWriter out = command.getOut();
    String where = "Report: " + folder.path().resolve(ResultFolder.REPORT);
    if (json) {
      out.print(results.summaryJson());
      TopologyOptions.warn(results.answer().warnings(), command.getErr());
      command.getErr().println(where);
    } else {
      TextReport.print(results, out);
      out.println();
      out.println(where);
    }
    out.flush();
  }
}
