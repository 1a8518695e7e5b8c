package io.edgebed.network.shell;

import io.edgebed.linux.KernelFiles;
import io.edgebed.linux.PrivateMounts;
import io.edgebed.network.Addresses;
import io.edgebed.network.HostSpec;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.kernel.Machine;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;

/**
 * A command that can reach the hosts: it has {@code on}, their names in /etc/hosts and their
 * addresses in its environment. All that lives in a mount namespace of the command's own, by which
 * a watchdog also knows what to end when this is closed, or when this process is killed.
 */
public final class HostShell implements AutoCloseable {
  /** The variable that names the folder of {@code bin/on}, inside the command. */
  public static final String FOLDER_VARIABLE = "EDGEBED_NET";

  private static final Path HOSTS_FILE = Path.of("/etc/hosts");

  /** The name service cache would answer from the machine's own /etc/hosts. */
  private static final Path NAME_CACHE = Path.of("/run/nscd");

  private final Process command;
  private final Process watchdog;

  private HostShell(Process command, Process watchdog) {
    this.command = command;
    this.watchdog = watchdog;
  }

  /** The variable that holds a host's address. A shell allows no hyphen in its name. */
  public static String addressVariable(String host) {
    return "EDGEBED_IP_" + host.replace('-', '_');
  }

  /**
   * Starts a command on this process's standard streams.
   *
   * @param lastStep runs when all is ready, just before the command
   */
  public static HostShell start(
      NetworkSpec spec, List<PlainHost> hosts, List<String> words, Runnable lastStep)
      throws IOException, InterruptedException {
    // Entering a mount namespace is for good, so a thread is spent on it.
    var start = new FutureTask<>(() -> startInPrivate(spec, hosts, words, lastStep));
    Thread thread = new Thread(start, "edgebed-shell");
    thread.start();
    thread.join();
    try {
      return start.get();
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new IOException("the command does not start: " + cause.getMessage(), cause);
    }
  }

  public Process command() {
    return command;
  }

  /** Ends the command and whatever it left running: politely, and after a second by force. */
  @Override
  public void close() throws IOException {
    watchdog.getOutputStream().close();
    watchdog.onExit().join();
  }

  private static HostShell startInPrivate(
      NetworkSpec spec, List<PlainHost> hosts, List<String> words, Runnable lastStep)
      throws IOException {
    Path folder = Files.createTempDirectory("edgebed-net-");
    Process watchdog = null;
    try {
      PrivateMounts mounts = PrivateMounts.enter();
      mounts.cover(folder);
      install(folder, spec, hosts);
      watchdog =
          new ProcessBuilder(
                  program("setsid"),
                  "/bin/sh",
                  "-c",
                  script("watchdog.sh"),
                  "edgebed-watchdog",
                  folder.toString(),
                  Files.readSymbolicLink(Path.of("/proc/self/ns/mnt")).toString())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (Files.exists(HOSTS_FILE)) {
        mounts.bind(folder.resolve("names"), HOSTS_FILE);
      }
      if (Files.isDirectory(NAME_CACHE)) {
        mounts.cover(NAME_CACHE);
      }
      ProcessBuilder builder = builder(folder, spec, words);
      lastStep.run();
      return new HostShell(builder.start(), watchdog);
    } catch (IOException | RuntimeException e) {
      if (watchdog != null) {
        watchdog.getOutputStream().close();
      } else {
        folder.toFile().deleteOnExit();
      }
      throw e;
    }
  }

  private static ProcessBuilder builder(Path folder, NetworkSpec spec, List<String> words) {
    // The shell looks the command up on the new PATH, and exits with 127 if it is not there.
    List<String> all = new ArrayList<>(List.of("/bin/sh", "-c", "exec \"$@\"", "edgebed"));
    all.addAll(words);
    var builder = new ProcessBuilder(all).inheritIO();
    Map<String, String> environment = builder.environment();
    environment.put(FOLDER_VARIABLE, folder.toString());
    environment.put(
        "PATH", folder.resolve("bin") + ":" + environment.getOrDefault("PATH", "/usr/bin:/bin"));
    for (HostSpec host : spec.hosts()) {
      environment.put(addressVariable(host.name()), Addresses.format(host.address()));
    }
    return builder;
  }

  private static void install(Path folder, NetworkSpec spec, List<PlainHost> hosts)
      throws IOException {
    Path on = Files.createDirectory(folder.resolve("bin")).resolve("on");
    Files.writeString(on, script("on.sh"));
    Files.setPosixFilePermissions(on, PosixFilePermissions.fromString("rwxr-xr-x"));
    Path entries = Files.createDirectory(folder.resolve("hosts"));
    var names = new StringBuilder("127.0.0.1 localhost\n::1 localhost\n");
    for (int i = 0; i < hosts.size(); i++) {
      HostSpec host = spec.hosts().get(i);
      String entry =
          hosts.get(i).entry().stream().map(HostShell::quote).collect(Collectors.joining(" "));
      Files.writeString(entries.resolve(host.name()), "exec " + entry + " \"$@\"\n");
      names.append(Addresses.format(host.address()) + " " + host.name() + "\n");
    }
    for (int i = 0; i < spec.routers().size(); i++) {
      String name = spec.routers().get(i).replaceAll("[^A-Za-z0-9]+", "-");
      names.append(Addresses.format(Addresses.ofRouter(i)) + " router-" + name + "\n");
    }
    // Programs such as sudo and Java's look their own machine up, and must find it.
    names.append("127.0.1.1 ").append(KernelFiles.read(Path.of("/proc/sys/kernel/hostname")));
    Files.writeString(folder.resolve("names"), names);
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private static String program(String name) throws IOException {
    return Machine.program(name)
        .orElseThrow(() -> new IOException("'" + name + "' is missing. Install util-linux."))
        .toString();
  }

  private static String script(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(HostShell.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
