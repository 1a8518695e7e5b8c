package io.edgebed.cli;

import io.edgebed.hosts.docker.NodeImage;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code edgebed node-image}: builds the image ahead of a run. */
@Command(
    name = "node-image",
    description = "Build the Docker image of a node, unless the engine has it, and print its name.",
    footer = "%nA run with '--hosts docker' does this by itself.")
final class NodeImageCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    Objects.requireNonNull(spec).commandLine().getOut().println(NodeImage.obtain());
    return ExitStatus.DONE;
  }
}
