package io.edgebed.linux;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Map;

/**
 * The C library. Pointers are passed as {@code long} addresses or as arrays, which JNA copies in
 * and out. Variadic functions are declared with fixed arguments, which both supported ABIs allow.
 */
final class Libc {
  static final int O_RDONLY = 0;
  static final int O_RDWR = 2;
  static final int O_NONBLOCK = 0x800;
  static final int O_CLOEXEC = 0x80000;

  static {
    FunctionMapper snakeCase =
        (library, method) -> method.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    Native.register(
        Libc.class,
        NativeLibrary.getInstance(
            Platform.C_LIBRARY_NAME, Map.of(Library.OPTION_FUNCTION_MAPPER, snakeCase)));
  }

  private Libc() {}

  static native int open(String path, int flags);

  static native int close(int descriptor);

  static native long read(int descriptor, long address, long length);

  static native long read(int descriptor, byte[] bytes, long length);

  static native long write(int descriptor, long address, long length);

  static native long write(int descriptor, byte[] bytes, long length);

  static native int ioctl(int descriptor, long request, long value);

  static native int ioctl(int descriptor, long request, byte[] structure);

  static native int fcntl(int descriptor, int command, long value);

  static native int socket(int domain, int type, int protocol);

  static native int socketpair(int domain, int type, int protocol, int[] descriptors);

  static native int ifNametoindex(String name);

  static native int epollCreate1(int flags);

  static native int epollCtl(int epoll, int operation, int descriptor, long event);

  static native int epollWait(int epoll, long events, int capacity, int timeoutMillis);

  static native int ppoll(long descriptors, long count, long timeout, long signals);

  static native int unshare(int flags);

  static native int setns(int descriptor, int type);

  static native int mount(String source, String target, String type, long flags, String options);

  static native int execv(long path, long arguments);

  static native long signal(int number, long handler);

  static native int getrlimit(int resource, long[] limits);

  static native int setrlimit(int resource, long[] limits);

  static native int prctl(int option, long second, long third, long fourth, long fifth);

  static native long syscall(long number, long first, byte[] second, long third, long fourth);

  static native String strerror(int errno);

  /** The result of a call that succeeded; otherwise throws, saying what was being done. */
  static int check(long result, String doing) throws LinuxException {
    if (result < 0) {
      throw new LinuxException(doing, Native.getLastError());
    }
    return (int) result;
  }

  /** Room for a C structure. */
  static ByteBuffer structure(int bytes) {
    return ByteBuffer.wrap(new byte[bytes]).order(ByteOrder.nativeOrder());
  }
}
