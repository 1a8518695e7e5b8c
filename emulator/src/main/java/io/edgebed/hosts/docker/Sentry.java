package io.edgebed.hosts.docker;

import io.edgebed.network.kernel.Machine;
import io.edgebed.node.worker.Worker;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A shell that waits on a pipe from this process. If the pipe closes without a word, this process
 * was killed, and the shell becomes the program that removes its containers.
 */
final class Sentry {
  private static final String SCRIPT = "trap '' INT HUP TERM; read -r dismissed || exec \"$@\"";

  private final Process shell;

  Sentry(DockerEngine engine, String run, Path folder) throws IOException {
    List<String> command = new ArrayList<>();
    // In a session of its own it outlives a signal to this process's whole group.
    Machine.program("setsid").ifPresent(setsid -> command.add(setsid.toString()));
    command.addAll(
        List.of(
            "/bin/sh",
            "-c",
            SCRIPT,
            "edgebed-sentry",
            Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(Worker.JVM_OPTIONS);
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Leftovers.class.getName(),
            run,
            folder.toString()));
    var builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("DOCKER_HOST", engine.address().toString());
    shell = builder.start();
  }

  /** Ends the shell, which then removes nothing. */
  void dismiss() {
    try (OutputStream pipe = shell.getOutputStream()) {
      pipe.write('\n');
    } catch (IOException alreadyGone) {
      shell.destroyForcibly();
    }
    shell.onExit().join();
  }
}
