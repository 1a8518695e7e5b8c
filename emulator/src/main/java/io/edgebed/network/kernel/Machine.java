package io.edgebed.network.kernel;

import io.edgebed.linux.KernelFiles;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What this machine allows. The checks change nothing and need no native code. */
public final class Machine {
  private static final Path TUN = Path.of("/dev/net/tun");
  private static final String ELSEWHERE =
      "Run Edgebed in a Linux virtual machine, WSL 2 or Docker, or use '--mode simulate'.";
  private static final String NAMESPACES = "namespaces";

  /** CAP_NET_ADMIN and CAP_SYS_ADMIN. */
  private static final long CAPABILITIES = (1L << 12) | (1L << 21);

  /** Settings by which distributions restrict user namespaces: name, barring value, cure. */
  private static final List<Restriction> RESTRICTIONS =
      List.of(
          new Restriction("kernel.unprivileged_userns_clone", "0", "1"),
          new Restriction("user.max_user_namespaces", "0", "15000"),
          new Restriction("user.max_net_namespaces", "0", "15000"),
          new Restriction("kernel.apparmor_restrict_unprivileged_userns", "1", "0"));

  private record Restriction(String setting, String barring, String allowing) {}

  private Machine() {}

  /** Everything that emulation needs, as far as it makes sense to look. */
  public static List<MachineCheck> checks() {
    MachineCheck system = system(System.getProperty("os.name"), System.getProperty("os.arch"));
    return system.passed() ? List.of(system, tun(), namespaces()) : List.of(system);
  }

  /** What limits emulation here, or would make it better. None of it is needed. */
  public static List<MachineCheck> advice() {
    return List.of(processors(), openFiles(), congestionControl(), tools());
  }

  /** Why this machine cannot emulate, with the cure; empty if it can. */
  public static Optional<String> obstacle() {
    return checks().stream()
        .filter(check -> !check.passed())
        .map(check -> check.finding() + " " + check.cure())
        .reduce((first, second) -> first + "\n" + second);
  }

  /** Where a program is, on the PATH or in the system's own folders. */
  public static Optional<Path> program(String name) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Stream.concat(
            Arrays.stream(path.split(File.pathSeparator)),
            Stream.of("/usr/bin", "/bin", "/usr/sbin", "/sbin"))
        .filter(folder -> folder.startsWith("/"))
        .map(folder -> Path.of(folder, name))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** Whether this process may make namespaces and devices without a user namespace. */
  public static boolean isPrivileged() {
    Matcher effective = Pattern.compile("CapEff:\\s*(\\w+)").matcher(read("/proc/self/status"));
    return effective.find()
        && (Long.parseUnsignedLong(effective.group(1), 16) & CAPABILITIES) == CAPABILITIES;
  }

  /**
   * The words that run a program in a fresh network namespace. An ordinary user keeps their own id
   * there: programs such as tcpdump, believing themselves root, would try to become another user.
   */
  static List<String> isolation(Path unshare) {
    return isPrivileged()
        ? List.of(unshare.toString(), "--net", "--")
        : List.of(unshare.toString(), "--user", "--map-current-user", "--keep-caps", "--net", "--");
  }

  static MachineCheck system(String name, String architecture) {
    if (!name.equals("Linux")) {
      return new MachineCheck(
          "system", "Emulation needs Linux, and this is " + name + ".", ELSEWHERE);
    }
    if (!Set.of("amd64", "aarch64").contains(architecture)) {
      return new MachineCheck(
          "system",
          "Emulation needs x86-64 or AArch64, and this Java is for " + architecture + ".",
          "Install a 64-bit Java, or use '--mode simulate'.");
    }
    String version = System.getProperty("os.version");
    return new MachineCheck("system", "Linux " + version + " on " + architecture, null);
  }

  private static boolean isRoot() {
    return Pattern.compile("Uid:\\s+0\\s").matcher(read("/proc/self/status")).find();
  }

  private static MachineCheck processors() {
    int count = Runtime.getRuntime().availableProcessors();
    return count > 1
        ? new MachineCheck("processors", count + "; the packet loop can fill one", null)
        : new MachineCheck(
            "processors",
            "The packet loop shares the only one with the hosts' programs.",
            "Give this machine two or more.");
  }

  private static MachineCheck openFiles() {
    Matcher limit =
        Pattern.compile("Max open files\\s+\\d+\\s+(\\d+)").matcher(read("/proc/self/limits"));
    long hosts = limit.find() ? Math.max(0, Long.parseLong(limit.group(1)) - 200) / 2 : 0;
    return new MachineCheck(
        "open files",
        "enough for " + hosts + " hosts",
        hosts < 2000 ? "For more, raise 'ulimit -Hn'. Each host takes two." : null);
  }

  private static MachineCheck congestionControl() {
    String loaded = read("/proc/sys/net/ipv4/tcp_available_congestion_control").strip();
    String usual = read("/proc/sys/net/ipv4/tcp_congestion_control").strip();
    return new MachineCheck(
        "congestion control",
        loaded + "; the default is " + usual,
        loaded.contains("cubic") ? null : "Scenarios use cubic: run 'sudo modprobe tcp_cubic'.");
  }

  private static MachineCheck tools() {
    List<String> missing =
        Stream.of("nsenter", "setsid").filter(name -> program(name).isEmpty()).toList();
    return missing.isEmpty()
        ? new MachineCheck("edgebed net", "nsenter and setsid are installed", null)
        : new MachineCheck(
            "edgebed net",
            "It needs " + String.join(" and ", missing) + ".",
            "Install the package util-linux.");
  }

  private static MachineCheck tun() {
    String name = "TUN devices";
    if (!Files.exists(TUN)) {
      return new MachineCheck(
          name,
          TUN + " does not exist.",
          "Run 'sudo modprobe tun'; for a container, start it with '--device /dev/net/tun'.");
    }
    if (!Files.isReadable(TUN) || !Files.isWritable(TUN)) {
      return new MachineCheck(
          name,
          "You have no access to " + TUN + ".",
          "Run 'sudo chmod 666 /dev/net/tun', as desktop distributions have it, or run as root.");
    }
    try {
      new RandomAccessFile(TUN.toFile(), "rw").close();
      return new MachineCheck(name, TUN + " can be opened", null);
    } catch (IOException e) {
      return new MachineCheck(
          name,
          "Cannot open " + e.getMessage() + ".",
          "Run 'sudo modprobe tun', and reboot if the kernel was just upgraded; for a container,"
              + " start it with '--device /dev/net/tun'.");
    }
  }

  private static MachineCheck namespaces() {
    Optional<Path> unshare = program("unshare");
    if (unshare.isEmpty()) {
      return new MachineCheck(
          NAMESPACES, "The program 'unshare' is missing.", "Install the package util-linux.");
    }
    List<String> trial = new ArrayList<>(isolation(unshare.get()));
    // The inner call shows that capabilities survive, which AppArmor can prevent.
    trial.addAll(List.of(unshare.get().toString(), "--net", "--", "/bin/sh", "-c", ":"));
    return complaintOf(trial)
        .map(Machine::diagnose)
        .orElseGet(
            () ->
                new MachineCheck(
                    NAMESPACES, isRoot() ? "allowed, as root" : "allowed, without root", null));
  }

  private static MachineCheck diagnose(String complaint) {
    if (complaint.contains("unrecognized option")) {
      return new MachineCheck(
          NAMESPACES,
          "This 'unshare' is too old to work without root.",
          "Install util-linux 2.35 or later, or run as root.");
    }
    for (Restriction rule : RESTRICTIONS) {
      if (read("/proc/sys/" + rule.setting().replace('.', '/')).strip().equals(rule.barring())) {
        return new MachineCheck(
            NAMESPACES,
            "User namespaces are restricted here: %s is %s."
                .formatted(rule.setting(), rule.barring()),
            "Run 'sudo sysctl %s=%s', or run as root.".formatted(rule.setting(), rule.allowing()));
      }
    }
    return new MachineCheck(
        NAMESPACES,
        "This process may not create user or network namespaces (" + complaint + ").",
        "Run as root; for a container, start it with '--cap-add SYS_ADMIN --cap-add NET_ADMIN'.");
  }

  private static Optional<String> complaintOf(List<String> command) {
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C");
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return process.waitFor() == 0
          ? Optional.empty()
          : Optional.of(output.lines().findFirst().orElse("no message"));
    } catch (IOException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of("interrupted");
    }
  }

  /** A setting that this kernel lacks reads as empty. */
  private static String read(String file) {
    try {
      return KernelFiles.read(Path.of(file));
    } catch (IOException absent) {
      return "";
    }
  }
}
