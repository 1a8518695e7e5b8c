package io.edgebed.linux;

import java.io.IOException;

/** A system call that failed. */
public final class LinuxException extends IOException {
  private final int errno;

  LinuxException(String doing, int errno) {
    super("cannot " + doing + ": " + Libc.strerror(errno));
    this.errno = errno;
  }

  /** The error number; see {@link Errno}. */
  public int errno() {
    return errno;
  }
}
