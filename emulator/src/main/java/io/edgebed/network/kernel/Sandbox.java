package io.edgebed.network.kernel;

import io.edgebed.RunFailedException;
import io.edgebed.linux.NetworkNamespace;
import io.edgebed.linux.ThisProcess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Moves this process into an empty network namespace, so that no emulated packet can reach a real
 * network, even through a bug.
 *
 * <p>A process with threads cannot enter a user namespace, so the JVM replaces itself with {@code
 * unshare}, which starts the same command line again. The process id stays, and so signals sent to
 * what the user started still reach the packet loop. For {@code net}, the launcher script does the
 * same beforehand if it can.
 */
public final class Sandbox {
  /** Holds "PID NAMESPACE": who left which namespace. No other process can inherit its truth. */
  private static final String MARK = "edgebed.sandbox";

  /**
   * The optimising compiler would take a processor for the first second of heavy traffic, and make
   * packets late. Its code gains little, as most of a packet's cost is the kernel's.
   */
  private static final String QUICK_COMPILER_ONLY = "-XX:TieredStopAtLevel=1";

  private Sandbox() {}

  /**
   * Returns if this process is in its sandbox already. Otherwise the program starts again from
   * {@code main} inside one, so call this before reading input or printing anything.
   *
   * @throws RunFailedException with cause and cure, if this machine cannot emulate
   */
  public static void enter() {
    try {
      if (isInside()) {
        NetworkNamespace.raiseLoopback();
        ThisProcess.raiseOpenFileLimit();
        return;
      }
      Optional<String> obstacle = Machine.obstacle();
      if (obstacle.isPresent()) {
        throw new RunFailedException("this machine cannot emulate. " + obstacle.get());
      }
      if (System.getProperty(MARK, "").startsWith(ProcessHandle.current().pid() + " ")) {
        throw new RunFailedException(
            "'unshare' gave no new network namespace. Check that it is util-linux's.");
      }
      restart();
    } catch (IOException e) {
      throw new RunFailedException("the sandbox failed: " + e.getMessage(), e);
    } catch (UnsatisfiedLinkError e) {
      throw new RunFailedException(
          "JNA's native library does not load ("
              + e.getMessage()
              + "). Set EDGEBED_JAVA_OPTIONS=-Djna.tmpdir=DIR, naming a folder that you can write"
              + " to and run programs from.",
          e);
    }
  }

  /** Whether {@link #enter()} has moved this very process out of the namespace it started in. */
  public static boolean isInside() {
    String mark = System.getProperty(MARK, "");
    try {
      return mark.startsWith(ProcessHandle.current().pid() + " net:")
          && !mark.equals(whereabouts());
    } catch (IOException noProcFileSystem) {
      return false;
    }
  }

  /** Whether the calling thread is in the namespace that this process was started in. */
  static boolean isThreadOnMachinesNetwork() throws IOException {
    Path namespace = Files.readSymbolicLink(Path.of("/proc/thread-self/ns/net"));
    String here = ProcessHandle.current().pid() + " " + namespace;
    return here.equals(isInside() ? System.getProperty(MARK) : whereabouts());
  }

  private static String whereabouts() throws IOException {
    Path namespace = Files.readSymbolicLink(Path.of("/proc/self/ns/net"));
    return ProcessHandle.current().pid() + " " + namespace;
  }

  private static void restart() throws IOException {
    List<String> start =
        new ArrayList<>(Machine.isolation(Machine.program("unshare").orElseThrow()));
    start.add(Files.readSymbolicLink(Path.of("/proc/self/exe")).toString());
    start.add(QUICK_COMPILER_ONLY);
    start.add("-D" + MARK + "=" + whereabouts());
    List<byte[]> words = new ArrayList<>();
    start.forEach(word -> words.add(word.getBytes(StandardCharsets.UTF_8)));
    ThisProcess.commandLine().stream().skip(1).forEach(words::add);
    System.out.flush();
    System.err.flush();
    ThisProcess.replaceWith(words);
  }
}
