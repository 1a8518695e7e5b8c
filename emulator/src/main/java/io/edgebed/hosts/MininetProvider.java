package io.edgebed.hosts;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.Installation;
import io.edgebed.RunFailedException;
import io.edgebed.linux.KernelFiles;
import io.edgebed.network.HostSpec;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.kernel.HostNamespace;
import io.edgebed.network.kernel.Sandbox;
import io.edgebed.plan.Trial;
import io.edgebed.scenario.NetworkKeys;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Hosts that Mininet makes, through its Python API. Each gets a TUN device, and the workers of the
 * default provider make their sockets in it.
 */
public final class MininetProvider implements HostProvider {
  /** The variable that names the Python which has Mininet, where that is not found. */
  private static final String PYTHON = "EDGEBED_PYTHON";

  private static final String WITHOUT = ", or use '--hosts namespaces', which needs no Mininet.";
  private static final String PROBE = "from mininet.net import Mininet";

  private final String python = python();
  private final WorkerPool workers = new WorkerPool();

  /** Starts the workers. Call {@link Sandbox#enter} first. */
  public MininetProvider() {}

  /**
   * Sees that Mininet is installed.
   *
   * @throws RunFailedException with cause and cure
   */
  public static void check() {
    python();
  }

  private static String python() {
    String named = System.getenv(PYTHON);
    // Debian installs Mininet for its own Python, which need not be the first on the PATH.
    return (named == null ? Stream.of("/usr/bin/python3", "python3") : Stream.of(named))
        .filter(MininetProvider::hasMininet)
        .findFirst()
        .orElseThrow(
            () ->
                new RunFailedException(
                    (named == null
                            ? "no Python here has Mininet"
                            : PYTHON + " names " + named + ", which has no Mininet")
                        + ". Install it (Debian: 'apt install mininet'), name its Python in "
                        + PYTHON
                        + WITHOUT));
  }

  private static boolean hasMininet(String python) {
    try {
      return new ProcessBuilder(python, "-c", PROBE)
              .directory(new File("/"))
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException noSuchProgram) {
      return false;
    }
  }

  @Override
  public LiveHosts start(Trial trial) {
    NetworkSpec network = trial.plan().network();
    String algorithm = trial.plan().settings().get(NetworkKeys.CONGESTION_CONTROL);
    var run = new Run(launch());
    try {
      for (long pid : run.create(network.hosts())) {
        HostSpec spec = network.hosts().get(run.hosts.size());
        HostNamespace host =
            HostNamespace.attach(
                Path.of("/proc/" + pid + "/ns/net"),
                HostNamespace.settings(spec, algorithm, network.usesEcn()));
        run.hosts.add(host);
        host.namespace()
            .call(
                () -> {
                  HostNamespace.TCP_BUFFERS.forEach(KernelFiles::tryWrite);
                  return host;
                });
      }
      return run;
    } catch (IOException e) {
      run.close();
      throw new RunFailedException("Mininet's hosts did not start: " + e.getMessage(), e);
    }
  }

  private Process launch() {
    var builder =
        new ProcessBuilder(python, "-B", "-m", "edgebed_mininet.hosts")
            .directory(Installation.home().resolve("mininet").toFile())
            .redirectErrorStream(true);
    // Mininet wants ifconfig, which an ordinary user's PATH may leave out.
    builder.environment().merge("PATH", "/usr/sbin:/sbin", (own, more) -> own + ":" + more);
    try {
      return builder.start();
    } catch (IOException e) {
      throw new RunFailedException("cannot start the Mininet plugin: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    workers.close();
  }

  /** One Mininet network, which lasts until its process's input closes. */
  private final class Run implements LiveHosts {
    private static final String READY = "pids:";
    private static final int LAST_LINES = 5;

    private final Process mininet;
    private final List<HostNamespace> hosts = new ArrayList<>();

    Run(Process mininet) {
      this.mininet = mininet;
    }

    /** The process id of each new host's shell. */
    List<Long> create(List<HostSpec> specs) throws IOException {
      String names =
          new ObjectMapper().writeValueAsString(specs.stream().map(HostSpec::name).toList());
      mininet.getOutputStream().write((names + "\n").getBytes(StandardCharsets.UTF_8));
      mininet.getOutputStream().flush();
      BufferedReader output = mininet.inputReader(StandardCharsets.UTF_8);
      List<String> said = new ArrayList<>();
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith(READY)) {
          return Arrays.stream(line.split(" ", -1)).skip(1).map(Long::valueOf).toList();
        }
        said.add(line);
      }
      throw new IOException(
          String.join("\n  ", said.subList(Math.max(0, said.size() - LAST_LINES), said.size())));
    }

    @Override
    public List<HostNamespace> attachments() {
      return List.copyOf(hosts);
    }

    @Override
    public List<Crew> crews() {
      return workers.crews(hosts.stream().map(HostNamespace::path).toList());
    }

    @Override
    public void close() {
      Parallel.forEach(hosts, HostNamespace::close);
      try {
        mininet.getOutputStream().close();
        mininet.onExit().completeOnTimeout(mininet, 30, TimeUnit.SECONDS).join();
      } catch (IOException alreadyGone) {
        return;
      } finally {
        // A host's shell ends with the terminal that this process holds.
        mininet.destroyForcibly();
      }
    }
  }
}
