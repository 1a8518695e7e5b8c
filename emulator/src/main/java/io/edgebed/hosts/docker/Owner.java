package io.edgebed.hosts.docker;

import io.edgebed.linux.KernelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The process that a run's containers belong to. A process id alone would not do: ids are reused,
 * and mean nothing in another PID namespace.
 */
final class Owner {
  /** What can be told of an owner from here. */
  enum Fate {
    ALIVE,
    DEAD,
    OUT_OF_SIGHT
  }

  private static final String FORMAT = "1";

  /** In /proc/PID/stat, counted from the field after the program's name. */
  private static final int START_TIME = 19;

  private Owner() {}

  /** This process, as "FORMAT BOOT NAMESPACE PID START". */
  static String mark() throws IOException {
    long pid = ProcessHandle.current().pid();
    return String.join(
        " ", FORMAT, boot(), namespace(), Long.toString(pid), status(pid).get(START_TIME));
  }

  static Fate fateOf(String mark) {
    String[] words = mark.strip().split(" ", -1);
    try {
      if (words.length != 5 || !words[0].equals(FORMAT)) {
        return Fate.OUT_OF_SIGHT;
      }
      if (!words[1].equals(boot())) {
        return Fate.DEAD;
      }
      if (!words[2].equals(namespace())) {
        return Fate.OUT_OF_SIGHT;
      }
      long pid = Long.parseLong(words[3]);
      if (!Files.exists(Path.of("/proc/" + pid))) {
        // Where /proc hides other users' processes, it hides the first one too.
        return Files.exists(Path.of("/proc/1")) ? Fate.DEAD : Fate.OUT_OF_SIGHT;
      }
      List<String> status = status(pid);
      return status.get(START_TIME).equals(words[4]) && !status.get(0).equals("Z")
          ? Fate.ALIVE
          : Fate.DEAD;
    } catch (IOException | NumberFormatException unreadable) {
      return Fate.OUT_OF_SIGHT;
    }
  }

  private static String boot() throws IOException {
    return KernelFiles.read(Path.of("/proc/sys/kernel/random/boot_id")).strip();
  }

  private static String namespace() throws IOException {
    return Files.readSymbolicLink(Path.of("/proc/self/ns/pid")).toString();
  }

  private static List<String> status(long pid) throws IOException {
    String line = KernelFiles.read(Path.of("/proc/" + pid + "/stat"));
    return List.of(line.substring(line.lastIndexOf(')') + 2).split(" ", -1));
  }
}
