package io.edgebed.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The tables under /proc/PID/net, held by a descriptor. Whoever is handed it can look at that
 * network namespace with no privilege, and without seeing the process.
 */
public final class NetworkTables implements AutoCloseable {
  private static final String LISTEN = "0A";
  private static final String TIME_WAIT = "06";

  private final int descriptor;
  private boolean closed;

  private record TcpSocket(int port, String state, boolean onLoopback) {}

  /** Takes over a descriptor that came from {@link #descriptor()}. */
  public NetworkTables(int descriptor) {
    this.descriptor = descriptor;
  }

  public static NetworkTables ofThisProcess() throws IOException {
    return new NetworkTables(
        Libc.check(
            Libc.open("/proc/self/net", Libc.O_RDONLY | Libc.O_CLOEXEC), "open /proc/self/net"));
  }

  public int descriptor() {
    return descriptor;
  }

  public synchronized InterfaceCounters counters() throws IOException {
    return InterfaceCounters.read(table("dev"));
  }

  public synchronized long socketDrops() throws IOException {
    return SocketDrops.read(table("snmp"));
  }

  /** Whether another host could connect to this TCP port. */
  public boolean listensOn(int port) throws IOException {
    return tcpSockets().stream()
        .anyMatch(
            socket ->
                socket.port() == port && socket.state().equals(LISTEN) && !socket.onLoopback());
  }

  /** Whether no TCP socket is left that could send anything unasked. */
  public boolean isQuiet() throws IOException {
    return tcpSockets().stream().allMatch(socket -> socket.state().equals(TIME_WAIT));
  }

  private synchronized List<TcpSocket> tcpSockets() throws IOException {
    List<String> rows = new ArrayList<>(KernelFiles.read(table("tcp")).lines().skip(1).toList());
    if (Files.exists(table("tcp6"))) {
      KernelFiles.read(table("tcp6")).lines().skip(1).forEach(rows::add);
    }
    // A row starts "0: 0100007F:0050 00000000:0000 0A", in hexadecimal and in the machine's order.
    return rows.stream()
        .map(row -> row.strip().split("[ :]+", 7))
        .map(
            columns ->
                new TcpSocket(
                    Integer.parseInt(columns[2], 16),
                    columns[5],
                    columns[1].matches("(0{16}FFFF0000)?\\w{6}7F|0{24}01000000")))
        .toList();
  }

  private Path table(String name) throws IOException {
    if (closed) {
      throw new IOException("the host has gone");
    }
    return Path.of("/proc/self/fd/" + descriptor, name);
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      Libc.close(descriptor);
    }
  }
}
