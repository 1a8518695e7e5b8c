package io.edgebed.linux;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.LongSupplier;

/**
 * A Unix socket that keeps packets apart and can pass descriptors, which the JDK's cannot. Calls
 * block, and closing the socket from another thread ends them.
 */
public final class UnixSocket implements Closeable {
  /** Stands where a packet carries no descriptor. */
  public static final int NO_DESCRIPTOR = -1;

  /** The most that one packet may hold. */
  public static final int PACKET_BYTES = 32 * 1024;

  /** The longest path that a socket may have, in bytes. */
  public static final int LONGEST_PATH = 107;

  private static final short AF_UNIX = 1;
  private static final int SOCK_SEQPACKET = 5;
  private static final int SOL_SOCKET = 1;
  private static final int SCM_RIGHTS = 1;
  private static final int SHUT_RDWR = 2;
  private static final int MSG_NOSIGNAL = 0x4000;
  private static final int MSG_CMSG_CLOEXEC = 0x40000000;
  private static final int POLLIN = 1;

  // One block holds a msghdr, its iovec, a cmsghdr with one descriptor, and the data.
  private static final int CONTROL_LENGTH = 40;
  private static final int VECTOR = 56;
  private static final int CONTROL = 72;
  private static final int PASSED = CONTROL + 16;
  private static final int DATA = 96;

  private final int descriptor;

  /** Calls hold the read lock, so that the number is not reused while one is under way. */
  private final ReadWriteLock use = new ReentrantReadWriteLock();

  private boolean closed;

  /** What came in one piece. The receiver owns the descriptor. */
  public record Packet(ByteBuffer bytes, int descriptor) {}

  private UnixSocket(int descriptor) {
    this.descriptor = descriptor;
  }

  /** Makes the socket's file, and listens there. */
  public static UnixSocket listen(Path file) throws IOException {
    UnixSocket socket = open();
    try {
      byte[] address = address(file);
      socket.call(
          "listen at " + file, () -> Calls.bind(socket.descriptor, address, address.length));
      socket.call("listen at " + file, () -> Calls.listen(socket.descriptor, 4));
      return socket;
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  public static UnixSocket connect(Path file) throws IOException {
    UnixSocket socket = open();
    try {
      byte[] address = address(file);
      socket.call(
          "connect to " + file, () -> Calls.connect(socket.descriptor, address, address.length));
      return socket;
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  /** The next caller, or nothing if none comes in time. */
  public Optional<UnixSocket> accept(Duration patience) throws IOException {
    int[] watched = {descriptor, POLLIN};
    if (call("wait for a caller", () -> Calls.poll(watched, 1, (int) patience.toMillis())) == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new UnixSocket(
            call("accept a caller", () -> Calls.accept4(descriptor, 0, 0, Libc.O_CLOEXEC))));
  }

  /** Sends from 1 to {@link #PACKET_BYTES} bytes, with a copy of a descriptor if one is given. */
  public void send(ByteBuffer bytes, int passed) throws IOException {
    try (NativeMemory block = message(bytes.remaining())) {
      block.bytes().position(DATA).put(bytes);
      if (passed == NO_DESCRIPTOR) {
        block.bytes().putLong(CONTROL_LENGTH, 0);
      } else {
        block
            .bytes()
            .position(CONTROL)
            .putLong(PASSED - CONTROL + Integer.BYTES)
            .putInt(SOL_SOCKET)
            .putInt(SCM_RIGHTS)
            .putInt(passed);
      }
      call("send", () -> Calls.sendmsg(descriptor, block.address(), MSG_NOSIGNAL));
    }
  }

  /** The next packet, or nothing once the other end has gone. */
  public Optional<Packet> receive() throws IOException {
    try (NativeMemory block = message(PACKET_BYTES)) {
      byte[] bytes =
          new byte
              [call("receive", () -> Calls.recvmsg(descriptor, block.address(), MSG_CMSG_CLOEXEC))];
      block.bytes().get(DATA, bytes);
      int passed =
          block.bytes().getLong(CONTROL_LENGTH) == 0 ? NO_DESCRIPTOR : block.bytes().getInt(PASSED);
      return bytes.length == 0
          ? Optional.empty()
          : Optional.of(new Packet(ByteBuffer.wrap(bytes), passed));
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      Calls.shutdown(descriptor, SHUT_RDWR);
      use.writeLock().lock();
      try {
        closed = true;
        Libc.close(descriptor);
      } finally {
        use.writeLock().unlock();
      }
    }
  }

  private static UnixSocket open() throws LinuxException {
    return new UnixSocket(
        Libc.check(Libc.socket(AF_UNIX, SOCK_SEQPACKET | Libc.O_CLOEXEC, 0), "open a socket"));
  }

  private static byte[] address(Path file) throws IOException {
    byte[] path = file.toString().getBytes(StandardCharsets.UTF_8);
    if (path.length > LONGEST_PATH) {
      throw new IOException(file + " is too long a path for a socket");
    }
    return Libc.structure(Short.BYTES + path.length + 1).putShort(AF_UNIX).put(path).array();
  }

  private static NativeMemory message(int dataBytes) {
    var block = new NativeMemory(DATA + dataBytes);
    long start = block.address();
    block
        .bytes()
        .put(new byte[DATA])
        .position(16)
        .putLong(start + VECTOR)
        .putLong(1)
        .putLong(start + CONTROL)
        .putLong(DATA - CONTROL);
    block.bytes().position(VECTOR).putLong(start + DATA).putLong(dataBytes);
    return block;
  }

  private int call(String doing, LongSupplier systemCall) throws IOException {
    use.readLock().lock();
    try {
      if (closed) {
        throw new IOException("cannot " + doing + ": the socket is closed");
      }
      long result;
      do {
        result = systemCall.getAsLong();
      } while (result < 0 && Native.getLastError() == Errno.EINTR);
      return Libc.check(result, doing);
    } finally {
      use.readLock().unlock();
    }
  }

  private static final class Calls {
    static {
      Native.register(Calls.class, Platform.C_LIBRARY_NAME);
    }

    static native int bind(int socket, byte[] address, int length);

    static native int connect(int socket, byte[] address, int length);

    static native int listen(int socket, int backlog);

    static native int poll(int[] watched, long count, int timeoutMillis);

    static native int accept4(int socket, long address, long length, int flags);

    static native long sendmsg(int socket, long message, int flags);

    static native long recvmsg(int socket, long message, int flags);

    static native int shutdown(int socket, int how);
  }
}
