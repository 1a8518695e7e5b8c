package io.edgebed.cli;

import io.edgebed.hosts.docker.DockerEngine;
import io.edgebed.hosts.docker.Leftovers;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code edgebed clean}: removes what dead runs left. */
@Command(
    name = "clean",
    description = "Remove the containers and temporary files of runs that have died.",
    footer =
        "%nRuns that are alive, other containers, images and results are never touched. Namespaces and Mininet hosts end with their run, and leave nothing to remove.")
final class CleanCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(names = "--dry-run", description = "Only list what would be removed.")
  private boolean dryRun;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    String verb = dryRun ? "Would remove " : "Removed ";
    List<Leftovers.Abandoned> containers = List.of();
    if (DockerEngine.isInstalled()) {
      try (DockerEngine engine = DockerEngine.connect()) {
        containers = Leftovers.containers(engine);
        if (!dryRun) {
          Leftovers.remove(engine, containers);
        }
      }
    } else {
      out.println("There is no Docker engine here, so no containers were looked for.");
    }
    containers.forEach(container -> out.println(verb + "the container " + container.name()));
    List<Path> folders = Leftovers.folders();
    for (Path folder : folders) {
      if (!dryRun) {
        Leftovers.remove(folder);
      }
      out.println(verb + "the folder " + folder);
    }
    if (containers.isEmpty() && folders.isEmpty()) {
      out.println("Nothing to remove.");
    }
    return ExitStatus.DONE;
  }
}
