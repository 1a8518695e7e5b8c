package io.edgebed.linux;

/** The error numbers that callers tell apart. */
public final class Errno {
  public static final int EINTR = 4;
  public static final int EIO = 5;
  public static final int EAGAIN = 11;
  public static final int ENOMEM = 12;
  public static final int EINVAL = 22;
  public static final int ENFILE = 23;
  public static final int EMFILE = 24;
  public static final int ENOSPC = 28;
  public static final int EPIPE = 32;
  public static final int EBADFD = 77;
  public static final int EOPNOTSUPP = 95;
  public static final int EAFNOSUPPORT = 97;

  private Errno() {}
}
