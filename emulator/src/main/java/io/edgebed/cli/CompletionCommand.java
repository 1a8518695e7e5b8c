package io.edgebed.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code edgebed completion}: prints a script that completes commands and options. */
@Command(
    name = "completion",
    description = "Prints shell completion for bash and zsh. Use: source <(edgebed completion)")
final class CompletionCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public void run() {
    CommandSpec own = Objects.requireNonNull(spec);
    own.commandLine()
        .getOut()
        .append(AutoComplete.bash(own.root().name(), own.root().commandLine()))
        .flush();
  }
}
