package io.edgebed.linux;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.StringTokenizer;

/**
 * The kernel's own counters for a host's device. Bytes are IP bytes. A TCP burst counts as one
 * packet, with its headers once.
 *
 * @param sendDrops packets that the host sent but that found the device's queue full
 */
public record InterfaceCounters(
    long receivedBytes,
    long receivedPackets,
    long receiveDrops,
    long sentBytes,
    long sentPackets,
    long sendDrops) {
  /** The counters of {@link TunDevice#NAME} in the calling thread's namespace. */
  public static InterfaceCounters read() throws IOException {
    return read(Path.of("/proc/thread-self/net/dev"));
  }

  /** The counters of {@link TunDevice#NAME} in a file such as /proc/PID/net/dev. */
  public static InterfaceCounters read(Path table) throws IOException {
    String text = KernelFiles.read(table);
    int start = text.indexOf(TunDevice.NAME + ":");
    if (start < 0) {
      throw new IOException(table + " has no device " + TunDevice.NAME);
    }
    var row = new StringTokenizer(text.substring(start + TunDevice.NAME.length() + 1));
    long[] columns = new long[12];
    Arrays.setAll(columns, i -> Long.parseLong(row.nextToken()));
    return new InterfaceCounters(
        columns[0], columns[1], columns[3], columns[8], columns[9], columns[11]);
  }
}
