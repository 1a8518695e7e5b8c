package io.edgebed.experiment;

import io.edgebed.RunFailedException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Slurm's own commands, for the jobs of one name. */
final class SlurmCommands {
  private static final Pattern ARRAY_LIMIT = Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d+)");
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;.*)?$");
  private static final int USUAL_ARRAY_LIMIT = 1001;

  private final String jobName;

  SlurmCommands(String jobName) {
    this.jobName = jobName;
  }

  /** How many tasks one array may have. */
  static int largestArray() {
    Matcher limit = ARRAY_LIMIT.matcher(run(List.of("scontrol", "show", "config")));
    int largest = limit.find() ? Integer.parseInt(limit.group(1)) : USUAL_ARRAY_LIMIT;
    if (largest == 0) {
      throw new RunFailedException("this cluster has job arrays turned off (MaxArraySize is 0).");
    }
    return largest;
  }

  /** Submits a script as an array, and gives the job's id. */
  String submit(Path script, int tasks, List<String> options) {
    List<String> command = new ArrayList<>(List.of("sbatch"));
    command.addAll(options);
    command.addAll(
        List.of(
            "--parsable", "--job-name=" + jobName, "--array=0-" + (tasks - 1), script.toString()));
    String answer = run(command);
    Matcher id = JOB_ID.matcher(answer);
    if (!id.find()) {
      throw new RunFailedException("sbatch gave no job id: " + answer.strip());
    }
    return id.group(1);
  }

  /** The ids of our arrays that have a task waiting or running. */
  List<String> queued() {
    String answer =
        run(List.of("squeue", "--noheader", "--me", "--all", "--name=" + jobName, "--format=%F"));
    return JOB_ID.matcher(answer).results().map(id -> id.group(1)).distinct().toList();
  }

  void cancel(Collection<String> ids) {
    run(Stream.concat(Stream.of("scancel"), ids.stream()).toList());
  }

  private static String run(List<String> command) {
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    // People set these for their own view of the queue, and they could hide our jobs.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new RunFailedException(
          "--on slurm needs Slurm's '"
              + command.get(0)
              + "' on the PATH. Run this on a cluster's login node, or leave --on out.",
          e);
    }
    try {
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new RunFailedException(command.get(0) + " failed: " + output.strip());
      }
      return output;
    } catch (IOException e) {
      throw new RunFailedException(command.get(0) + " failed: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("interrupted while waiting for " + command.get(0), e);
    }
  }
}
