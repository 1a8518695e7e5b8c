package io.edgebed.cli;

import io.edgebed.RunFailedException;
import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.linux.ThisProcess;
import io.edgebed.network.LinkSelector;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.kernel.Sandbox;
import io.edgebed.network.live.LiveNetwork;
import io.edgebed.network.shell.HostShell;
import io.edgebed.network.statistics.Fidelity;
import io.edgebed.network.statistics.NetworkStatistics;
import io.edgebed.network.statistics.StatisticsFiles;
import io.edgebed.network.statistics.Verdict;
import io.edgebed.topology.ReadyTopology;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code edgebed net}: a network for any program. */
@Command(
    name = NetCommand.NAME,
    description = {
      "Run a command, or a shell, on an emulated network.",
      "Inside, 'on NAME COMMAND...' runs a program on a host, hosts know each other by name, and"
          + " $EDGEBED_IP_NAME holds each address."
    },
    showEndOfOptionsDelimiterInUsageHelp = true,
    sortOptions = false,
    abbreviateSynopsis = true)
final class NetCommand implements Callable<Integer> {
  static final String NAME = "net";

  private static final int LARGEST_PACKET = 65_535;

  @Spec private @Nullable CommandSpec commandSpec;

  @Parameters(index = "0", paramLabel = "TOPOLOGY", description = "A file or a bundled name.")
  private String topology = "";

  @Parameters(index = "1..*", paramLabel = "COMMAND", description = "Default: a shell.")
  private List<String> words = new ArrayList<>();

  @Mixin private final NetHostOptions hostOptions = new NetHostOptions();
  @Mixin private final NetLinkOptions linkOptions = new NetLinkOptions();

  @Option(names = "--strict", description = "Exit with 3 if the verdict is invalid.")
  private boolean strict;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write network.json, links.csv, samples.csv and flows.csv there.")
  private @Nullable Path out;

  @Option(names = "--pcap", paramLabel = "LINK=FILE", description = "Capture a link's packets.")
  private Map<String, Path> captures = new LinkedHashMap<>();

  @Option(
      names = "--snap-length",
      paramLabel = "BYTES",
      description = "How much of each packet to capture (default: all).")
  private int snapLength = LARGEST_PACKET;

  @Mixin private final TopologyOptions topologyOptions = new TopologyOptions();

  /**
   * Enters the sandbox before the options are parsed, since that starts Java anew, and warms the
   * packet loop up while they are.
   */
  static void getAhead() {
    try {
      Sandbox.enter();
    } catch (RunFailedException reportedByCall) {
      // Help and mistakes in the options come first.
      return;
    }
    var warming = new Thread(LiveNetwork::warmUp, "edgebed-warm-up");
    warming.setDaemon(true);
    warming.start();
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Sandbox.enter();
    PrintWriter err = Objects.requireNonNull(commandSpec).commandLine().getErr();
    NetworkSpec spec = network(err);
    Map<Path, List<Integer>> captured = capturedLinks(spec);
    if (out != null) {
      prepare(out);
    }

    var finished = new CountDownLatch(1);
    try (var hosts = new NetHosts()) {
      hostOptions.create(spec, hosts);
      try (var network = LiveNetwork.start(spec, hosts.attachments())) {
        for (Map.Entry<Path, List<Integer>> each : captured.entrySet()) {
          network.capture(each.getValue(), each.getKey(), snapLength);
        }
        int status = runCommand(spec, hosts, network, finished, err);
        NetworkStatistics figures = network.statistics();
        DropReport.print(figures, spec.hosts(), hosts.attachments(), err);
        return report(figures, status, err);
      }
    } finally {
      finished.countDown();
    }
  }

  private NetworkSpec network(PrintWriter err) {
    ReadyTopology ready = topologyOptions.load(topology, err);
    NetworkSpec.Builder builder = NetworkSpec.builder(ready).hosts(hostOptions.specs(ready));
    linkOptions.applyTo(builder);
    return builder.build();
  }

  private Map<Path, List<Integer>> capturedLinks(NetworkSpec spec) {
    if (snapLength < 1 || snapLength > LARGEST_PACKET) {
      throw new BadInputException(Location.of("--snap-length"), "give 1 to 65535 bytes.");
    }
    Map<Path, List<Integer>> byFile = new LinkedHashMap<>();
    captures.forEach(
        (link, file) ->
            byFile
                .computeIfAbsent(file.toAbsolutePath().normalize(), any -> new ArrayList<>())
                .addAll(OptionValues.parse("--pcap", () -> spec.select(LinkSelector.parse(link)))));
    return byFile;
  }

  private static void prepare(Path folder) {
    if (!(folder.toFile().mkdirs() || Files.isDirectory(folder)) || !Files.isWritable(folder)) {
      throw new BadInputException(
          Location.of("--out"), folder + " is not a folder that you can write to.");
    }
  }

  private int runCommand(
      NetworkSpec spec,
      NetHosts hosts,
      LiveNetwork network,
      CountDownLatch finished,
      PrintWriter err)
      throws IOException, InterruptedException {
    List<String> command = words;
    if (command.isEmpty()) {
      command = List.of(Objects.requireNonNullElse(System.getenv("SHELL"), "/bin/sh"));
      String first = spec.hosts().get(0).name();
      String last = spec.hosts().get(spec.hosts().size() - 1).name();
      err.printf("The network is up. Try 'on %s ping %s'; 'exit' takes it down.%n", first, last);
    }
    Runnable begin =
        () -> {
          // What setting up left behind would otherwise be collected while packets wait.
          System.gc();
          network.beginMeasurement();
        };
    var signalled = new CompletableFuture<Void>();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> holdExit(signalled, finished)));
    Process process;
    try (var shell = HostShell.start(spec, hosts.all(), command, begin)) {
      process = shell.command();
      if (isAtTerminal()) {
        ThisProcess.ignoreInterrupts();
      }
      CompletableFuture.anyOf(process.onExit(), network.stopped(), signalled, hosts.failure())
          .join();
    }
    if (hosts.failure().isDone()) {
      err.println("edgebed: " + hosts.failure().join());
      return ExitStatus.FAILED;
    }
    return process.waitFor();
  }

  /** On a signal, has the run wound up and reported before the JVM goes. */
  private static void holdExit(CompletableFuture<Void> signalled, CountDownLatch finished) {
    signalled.complete(null);
    try {
      if (!finished.await(30, TimeUnit.SECONDS)) {
        System.err.println("edgebed: gave up waiting for the network to stop.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** There, Ctrl-C reaches the command too, which is left to decide whether to end. */
  private static boolean isAtTerminal() {
    try {
      String input = Files.readSymbolicLink(Path.of("/proc/self/fd/0")).toString();
      return input.startsWith("/dev/pts/") || input.startsWith("/dev/tty");
    } catch (IOException noInput) {
      return false;
    }
  }

  private int report(NetworkStatistics figures, int status, PrintWriter err) throws IOException {
    if (out != null) {
      StatisticsFiles.write(figures, hostOptions.congestionControl(), out);
    }
    Fidelity fidelity = figures.fidelity();
    Verdict verdict = fidelity.verdict();
    if (verdict.grade() == Verdict.Grade.FAITHFUL) {
      err.printf(
          Locale.ROOT,
          "verdict: faithful (%d packets; 99%% of them at most %.2f ms late)%n",
          fidelity.packets(),
          (double) fidelity.latenessP99().toNanos() / 1e6);
    } else {
      err.println("verdict: " + verdict);
    }
    boolean invalid = verdict.grade() == Verdict.Grade.INVALID;
    return fidelity.hardLimit() != null || (strict && invalid)
        ? ExitStatus.INVALID_VERDICT
        : status;
  }
}
