package io.edgebed.linux;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a process can do to itself. */
public final class ThisProcess {
  private static final int RLIMIT_NOFILE = 7;
  private static final int SIGINT = 2;
  private static final int SIG_IGN = 1;

  private ThisProcess() {}

  /** Raises the limit on open files as far as is allowed, and returns it. */
  public static long raiseOpenFileLimit() throws LinuxException {
    long[] limits = new long[2];
    Libc.check(Libc.getrlimit(RLIMIT_NOFILE, limits), "read the open-file limit");
    limits[0] = limits[1];
    Libc.check(Libc.setrlimit(RLIMIT_NOFILE, limits), "raise the open-file limit");
    return limits[0];
  }

  /** The words that started this process, byte for byte. */
  public static List<byte[]> commandLine() throws IOException {
    byte[] all = Files.readAllBytes(Path.of("/proc/self/cmdline"));
    List<byte[]> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < all.length; i++) {
      if (all[i] == 0) {
        words.add(Arrays.copyOfRange(all, start, i));
        start = i + 1;
      }
    }
    return words;
  }

  /**
   * Becomes another program, keeping the process id and the environment. The first word is the
   * program's path. This returns only by throwing.
   */
  public static void replaceWith(List<byte[]> words) throws LinuxException {
    int table = (words.size() + 1) * Long.BYTES;
    int text = words.stream().mapToInt(word -> word.length + 1).sum();
    try (var memory = new NativeMemory(table + text)) {
      ByteBuffer bytes = memory.bytes().position(table);
      for (int i = 0; i < words.size(); i++) {
        bytes.putLong(i * Long.BYTES, memory.address() + bytes.position());
        bytes.put(words.get(i)).put((byte) 0);
      }
      bytes.putLong(table - Long.BYTES, 0);
      Libc.check(
          Libc.execv(memory.address() + table, memory.address()),
          "run " + new String(words.get(0), StandardCharsets.UTF_8));
    }
  }

  /** Leaves Ctrl-C to the children that are already running. Later ones would ignore it too. */
  public static void ignoreInterrupts() {
    Libc.signal(SIGINT, SIG_IGN);
  }
}
