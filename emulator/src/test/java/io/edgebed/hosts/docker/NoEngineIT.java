package io.edgebed.hosts.docker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.cli.ExitStatus;
import io.edgebed.cli.Launcher;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoEngineIT {
  @TempDir Path folder;

  private Launcher.Outcome withEngineAt(String address, String... arguments) throws Exception {
    var builder = new ProcessBuilder(Launcher.command(arguments)).directory(folder.toFile());
    builder.environment().put("DOCKER_HOST", address);
    return Launcher.run(builder);
  }

  private void assertOneLine(String cure, Launcher.Outcome outcome) {
    assertEquals(ExitStatus.FAILED, outcome.status(), outcome.err());
    assertEquals(1, outcome.err().lines().count(), outcome.err());
    assertTrue(outcome.err().contains(cure), outcome.err());
  }

  @Test
  void aMissingEngineIsOneLineWithTheCure() throws Exception {
    String absent = "unix://" + folder.resolve("absent");
    assertOneLine(
        "apt install docker.io", withEngineAt(absent, "run", "first-run", "--hosts", "docker"));
    assertEquals(ExitStatus.DONE, withEngineAt(absent, "clean", "--dry-run").status());
  }

  @Test
  void soIsAStoppedOne() throws Exception {
    Path socket = folder.resolve("stale");
    ServerSocketChannel.open(StandardProtocolFamily.UNIX)
        .bind(UnixDomainSocketAddress.of(socket))
        .close();
    assertOneLine("systemctl start docker", withEngineAt("unix://" + socket, "node-image"));
  }
}
