package io.edgebed.junit;

import io.edgebed.input.Suggestions;
import io.edgebed.network.kernel.Machine;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An {@code edgebed net} that stays up until its input closes, as it does if this process dies. */
final class NetProcess {
  private static final String VERDICT = "verdict: ";

  /** Leaves a process on each host to enter it by, and prints NAME PID ADDRESS for each. */
  private static final String HOLD =
      """
      for host; do
        address=$(printenv "EDGEBED_IP_$(echo "$host" | tr - _)")
        on "$host" sh -c 'echo "$0 $$ $1"; exec sleep 2147483647 >/dev/null' "$host" "$address" &
      done
      exec cat >/dev/null
      """;

  private final Process process;
  private final Path log;
  private final Map<String, Host> hosts = new TreeMap<>();

  record Host(String pid, InetAddress address) {
    Path namespace() {
      return Path.of("/proc", pid, "ns/net");
    }
  }

  private NetProcess(List<String> command) throws IOException {
    log = Files.createTempFile("edgebed-net", ".log");
    process = new ProcessBuilder(command).redirectError(log.toFile()).start();
  }

  static NetProcess start(Path topology, List<String> options, List<String> names)
      throws IOException {
    List<String> command =
        new ArrayList<>(java("-XX:+UseSerialGC", "-XX:-UsePerfData", "io.edgebed.cli.Edgebed"));
    command.addAll(List.of("net", topology.toAbsolutePath().toString()));
    command.addAll(options);
    command.addAll(List.of("--", "sh", "-c", HOLD, "hold"));
    command.addAll(names);
    var net = new NetProcess(command);
    BufferedReader lines = net.process.inputReader(StandardCharsets.UTF_8);
    do {
      String line = lines.readLine();
      if (line == null) {
        throw new IOException("the network does not start: " + net.finish());
      }
      String[] words = line.split(" ", -1);
      // The JVM itself may print here too, as when it is given an agent.
      if (words.length == 3 && names.contains(words[0])) {
        net.hosts.put(words[0], new Host(words[1], InetAddress.getByName(words[2])));
      }
    } while (net.hosts.size() < Math.max(1, names.size()));
    return net;
  }

  /** The words that start this JVM's Java with its class path. */
  static List<String> java(String... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-cp", System.getProperty("java.class.path")));
    words.addAll(List.of(arguments));
    return words;
  }

  Host host(String name) {
    Host host = hosts.get(name);
    if (host == null) {
      throw new IllegalArgumentException(
          "there is no host '"
              + name
              + "'. "
              + Suggestions.hint(name, List.copyOf(hosts.keySet())));
    }
    return host;
  }

  /** The words that run a command on a host. Entering the mounts loses the working folder. */
  List<String> entry(String name) {
    String user = Machine.isPrivileged() ? "" : "--user --preserve-credentials";
    String enter = "exec nsenter --target \"$0\" %s --mount --net -- env -C \"$PWD\" \"$@\"";
    return List.of("/bin/sh", "-c", enter.formatted(user), host(name).pid());
  }

  /** Takes the network down, and returns its verdict with the reasons. */
  String stop() throws IOException {
    String printed = finish();
    return printed
        .lines()
        .filter(line -> line.startsWith(VERDICT))
        .map(line -> line.substring(VERDICT.length()))
        .findFirst()
        .orElseThrow(() -> new IOException("the network failed: " + printed));
  }

  private String finish() throws IOException {
    try {
      process.getOutputStream().close();
      process.onExit().join();
      process.getInputStream().close();
      return new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip();
    } finally {
      Files.delete(log);
    }
  }
}
