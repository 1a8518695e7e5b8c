package io.edgebed.linux;

import com.sun.jna.Native;

/** Plain file descriptors. Reading and writing allocate nothing and throw nothing. */
public final class Descriptors {
  private static final int F_GETFL = 3;
  private static final int F_SETFL = 4;
  private static final int AF_UNIX = 1;
  private static final int SOCK_SEQPACKET = 5;

  private Descriptors() {}

  /** The bytes read into native memory, or the negated error number. */
  public static int read(int descriptor, long address, int length) {
    long result = Libc.read(descriptor, address, length);
    return result < 0 ? -Native.getLastError() : (int) result;
  }

  /** The bytes written from native memory, or the negated error number. */
  public static int write(int descriptor, long address, int length) {
    long result = Libc.write(descriptor, address, length);
    return result < 0 ? -Native.getLastError() : (int) result;
  }

  public static void makeNonBlocking(int descriptor) throws LinuxException {
    int flags = Libc.check(Libc.fcntl(descriptor, F_GETFL, 0), "read a descriptor's flags");
    Libc.check(
        Libc.fcntl(descriptor, F_SETFL, flags | Libc.O_NONBLOCK), "set a descriptor's flags");
  }

  /** Two connected, non-blocking descriptors that keep packets apart, as a TUN device does. */
  public static int[] packetPipe() throws LinuxException {
    int[] ends = new int[2];
    Libc.check(
        Libc.socketpair(AF_UNIX, SOCK_SEQPACKET | Libc.O_CLOEXEC | Libc.O_NONBLOCK, 0, ends),
        "make a socket pair");
    return ends;
  }

  /** Linux frees a descriptor even when closing reports an error, so none is passed on. */
  public static void close(int descriptor) {
    Libc.close(descriptor);
  }
}
