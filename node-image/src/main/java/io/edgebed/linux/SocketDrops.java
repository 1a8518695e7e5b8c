package io.edgebed.linux;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The datagrams that a host's kernel has dropped because a socket's buffer was full. */
public final class SocketDrops {
  private SocketDrops() {}

  /** Those of the calling thread's namespace. */
  public static long read() throws IOException {
    return read(Path.of("/proc/thread-self/net/snmp"));
  }

  /** The file has a row of names and a row of values for each protocol. */
  static long read(Path snmp) throws IOException {
    String table = KernelFiles.read(snmp);
    int start = table.indexOf("\nUdp: ") + 1;
    List<List<String>> rows =
        table.substring(start).lines().limit(2).map(row -> List.of(row.split(" ", -1))).toList();
    return Long.parseLong(rows.get(1).get(rows.get(0).indexOf("RcvbufErrors")));
  }
}
