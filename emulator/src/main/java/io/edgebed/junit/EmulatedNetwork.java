package io.edgebed.junit;

import io.edgebed.linux.NetworkNamespace;
import io.edgebed.network.kernel.Machine;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Brings an emulated network up for tests, and takes it down with all that they started on it. In a
 * static field it serves the whole class; in an instance field each test gets a fresh one.
 *
 * <pre>{@code
 * @RegisterExtension
 * final EmulatedNetwork network =
 *     EmulatedNetwork.ofLinks("ams,lon,10Mbit/s,20ms").host("a", "ams").host("b", "lon");
 * }</pre>
 *
 * <p>The network runs in a process of its own, so the tests' garbage never pauses it. Tests are
 * skipped where the machine cannot emulate, and fail if the verdict is invalid.
 */
public final class EmulatedNetwork
    implements BeforeAllCallback, BeforeEachCallback, AfterEachCallback, AfterAllCallback {
  private static final String LINK_COLUMNS = "source,target,bandwidth,delay,loss,queue";

  private final @Nullable Path topology;
  private final List<String> links;
  private final List<String> hosts = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private boolean strict = true;
  private @Nullable NetProcess process;
  private @Nullable String owner;

  private EmulatedNetwork(@Nullable Path topology, List<String> links) {
    this.topology = topology;
    this.links = links;
  }

  /** A network from a topology file of any format that Edgebed reads. */
  public static EmulatedNetwork of(Path topology) {
    return new EmulatedNetwork(topology, List.of());
  }

  /** A network of two-way links, each written as SOURCE,TARGET[,RATE[,DELAY[,LOSS[,QUEUE]]]]. */
  public static EmulatedNetwork ofLinks(String... links) {
    return new EmulatedNetwork(null, List.of(links));
  }

  /** Adds a host at a router. */
  public EmulatedNetwork host(String name, String router) {
    hosts.add(name);
    return options("--host", name + "=" + router);
  }

  /** Adds options of {@code edgebed net}, such as {@code "--event", "2s down ams,lon"}. */
  public EmulatedNetwork options(String... words) {
    options.addAll(List.of(words));
    return this;
  }

  /** Lets tests pass whatever the verdict: for those that depend on no timing. */
  public EmulatedNetwork acceptAnyVerdict() {
    strict = false;
    return this;
  }

  /** A host's IPv4 address. */
  public InetAddress address(String host) {
    return running().host(host).address();
  }

  /** A program to start on a host. There, hosts know each other by name. */
  public ProcessBuilder on(String host, String... command) {
    List<String> words = new ArrayList<>(running().entry(host));
    words.addAll(List.of(command));
    return new ProcessBuilder(words);
  }

  /** A class's main method, to start on a host in a JVM with the tests' class path. */
  public ProcessBuilder java(String host, Class<?> main, String... arguments) {
    ProcessBuilder builder = on(host);
    builder.command().addAll(NetProcess.java(main.getName()));
    builder.command().addAll(List.of(arguments));
    return builder;
  }

  /**
   * Runs an action on this thread as if on a host: the sockets that it makes stay there. Linux
   * allows that to root alone, so for others the test is skipped.
   */
  public <T> T call(String host, NetworkNamespace.Action<T> action) throws IOException {
    Assumptions.assumeTrue(
        Machine.isPrivileged(), "call() takes root; on() and java() work for every user.");
    try (var namespace = NetworkNamespace.open(running().host(host).namespace())) {
      return namespace.call(action);
    }
  }

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    start(context);
  }

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    start(context);
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    stop(context);
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    stop(context);
  }

  private synchronized void start(ExtensionContext context) throws IOException {
    if (process != null) {
      return;
    }
    Machine.obstacle().ifPresent(why -> Assumptions.abort("this machine cannot emulate. " + why));
    Path written = Files.createTempFile("links", ".csv");
    try {
      Files.writeString(written, LINK_COLUMNS + "\n" + String.join("\n", links) + "\n");
      process = NetProcess.start(topology == null ? written : topology, options, hosts);
      owner = context.getUniqueId();
    } finally {
      Files.delete(written);
    }
  }

  private synchronized void stop(ExtensionContext context) throws IOException {
    NetProcess ending = process;
    if (ending == null || !context.getUniqueId().equals(owner)) {
      return;
    }
    process = null;
    String verdict = ending.stop();
    context.publishReportEntry("edgebed.verdict", verdict);
    if (strict && verdict.startsWith("invalid")) {
      throw new AssertionError("the emulated network's verdict is " + verdict);
    }
  }

  private synchronized NetProcess running() {
    if (process == null) {
      throw new IllegalStateException(
          "the network is not up. Put it in a field with @RegisterExtension.");
    }
    return process;
  }
}
