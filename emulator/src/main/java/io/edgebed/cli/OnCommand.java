package io.edgebed.cli;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.linux.ThisProcess;
import io.edgebed.network.shell.HostShell;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/**
 * {@code edgebed on}: the long form of the {@code on} that {@code edgebed net} puts on the PATH.
 */
@Command(
    name = "on",
    description = "Inside 'edgebed net', run a program on a host. There, plain 'on' is quicker.",
    modelTransformer = OnCommand.LeaveTheRest.class)
final class OnCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "HOST COMMAND", description = "Default: a shell.")
  private List<String> words = new ArrayList<>();

  /** Options after the host's name are the program's. */
  static final class LeaveTheRest implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      command.parser().stopAtPositional(true);
      return command;
    }
  }

  @Override
  public Integer call() throws IOException {
    String folder = System.getenv(HostShell.FOLDER_VARIABLE);
    if (folder == null) {
      throw new BadInputException(
          Location.of("on"),
          "no network is up here. Start one: edgebed net TOPOLOGY --host NAME=ROUTER.");
    }
    List<byte[]> given = ThisProcess.commandLine();
    List<byte[]> command = new ArrayList<>();
    command.add((folder + "/bin/on").getBytes(StandardCharsets.UTF_8));
    command.addAll(given.subList(given.size() - words.size(), given.size()));
    ThisProcess.replaceWith(command);
    return ExitStatus.FAILED;
  }
}
