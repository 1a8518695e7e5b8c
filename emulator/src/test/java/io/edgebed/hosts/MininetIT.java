package io.edgebed.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.Installation;
import io.edgebed.Prerequisites;
import io.edgebed.cli.ExitStatus;
import io.edgebed.cli.Launcher;
import io.edgebed.network.Emulation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Mininet, always behind mininet/isolated: its clean-up kills by name. */
class MininetIT {
  private static final Path PLUGIN = Installation.home().toAbsolutePath().resolve("mininet");
  private static final String PYTHON = "/usr/bin/python3";
  private static final String HOSTILE = "$(touch hacked);`touch hacked`'x";

  @TempDir Path folder;

  @BeforeAll
  static void needsMininet() {
    Emulation.require();
    Prerequisites.requirePrograms("mn", "iperf", "ping", "tc");
    Prerequisites.require(io.edgebed.network.kernel.Machine.isPrivileged(), "Mininet needs root");
  }

  private Launcher.Outcome isolated(List<String> words) throws Exception {
    List<String> command = new ArrayList<>(List.of(PLUGIN.resolve("isolated").toString()));
    command.addAll(words);
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("PYTHONPATH", PLUGIN.toString());
    builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
    return Launcher.run(builder);
  }

  private Launcher.Outcome mn(String topo, String... more) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of("mn", "--custom", PLUGIN.resolve("custom.py").toString(), "--topo", topo));
    command.addAll(List.of(more));
    return isolated(command);
  }

  @Test
  void mininetsHostsMeasureWhatNamespacesDoWithMediaFilesAndAPlugin() throws Exception {
    EveryProvider.check(folder, "mininet", this::isolated);
  }

  @Test
  void thePluginsOwnTestsPass() throws Exception {
    Launcher.Outcome outcome =
        isolated(
            List.of(
                PYTHON, "-m", "unittest", "discover", "-s", PLUGIN.resolve("tests").toString()));
    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(outcome.err().matches("(?s).*Ran [1-9]\\d* tests.*\nOK\n"), outcome.err());
  }

  @Test
  void theExampleRuns() throws Exception {
    Launcher.Outcome outcome =
        isolated(List.of(PLUGIN.resolve("examples/across_europe.py").toString()));
    assertEquals(0, outcome.status(), outcome.err());
    assertEquals(
        6,
        outcome.err().lines().filter(line -> line.matches(" h\\d->h\\d: 1/1, .*")).count(),
        outcome.err());
  }

  @Test
  void mnBuildsARingWhoseNamesStayTextAndLimitsItsRate() throws Exception {
    Files.writeString(
        folder.resolve("a ring.csv"),
        Stream.of("a,b", "b,c", "c," + HOSTILE, HOSTILE + ",a")
            .collect(
                Collectors.joining(
                    ",20Mbit/s,0ms\n", "source,target,bandwidth,delay\n", ",20Mbit/s,0ms\n")));

    Launcher.Outcome outcome =
        mn("edgebed,a ring.csv", "--test", "pingall", "--test", "iperf,seconds=2,fmt=m");

    assertTrue(outcome.err().contains("0% dropped (12/12 received)"), outcome.err());
    Matcher rate = Pattern.compile("Results: \\['([\\d.]+) Mbits").matcher(outcome.err());
    assertTrue(rate.find() && Double.parseDouble(rate.group(1)) <= 21, outcome.err());
    assertFalse(Files.exists(folder.resolve("hacked")));
  }

  @Test
  void mnStopsWhereMininetWouldNotShapeAndPointsToTheOtherWay() throws Exception {
    Launcher.Outcome outcome = mn("edgebed,europe", "--test", "pingall");

    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().contains("above 1000 Mbit/s unlimited") && outcome.err().contains("attach()"),
        outcome.err());
    assertFalse(
        outcome.err().contains("Creating network") || outcome.err().contains("Cleaning up"),
        outcome.err());
  }

  @Test
  void noMininetIsOneLineWithTheCure() throws Exception {
    var builder =
        new ProcessBuilder(Launcher.command("run", "first-run", "--hosts", "mininet"))
            .directory(folder.toFile());
    builder.environment().put("EDGEBED_PYTHON", folder.resolve("absent").toString());
    Launcher.Outcome outcome = Launcher.run(builder);

    assertEquals(ExitStatus.FAILED, outcome.status());
    assertEquals(1, outcome.err().lines().count(), outcome.err());
    assertTrue(outcome.err().contains("apt install mininet"), outcome.err());
  }
}
