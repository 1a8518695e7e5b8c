package io.edgebed.linux;

import java.nio.file.Path;

/**
 * A mount namespace of the calling thread's own. Processes that the thread starts see its mounts,
 * the rest of the machine never does, and they vanish with the last of those processes.
 */
public final class PrivateMounts {
  private static final int CLONE_NEWNS = 0x20000;
  private static final long MS_BIND = 0x1000;
  private static final long MS_REC = 0x4000;
  private static final long MS_SLAVE = 0x80000;

  private PrivateMounts() {}

  /** Moves the calling thread, for good, into a copy of its mount namespace. */
  public static PrivateMounts enter() throws LinuxException {
    Libc.check(Libc.unshare(CLONE_NEWNS), "create a mount namespace");
    Libc.check(Libc.mount("none", "/", "", MS_REC | MS_SLAVE, ""), "make mounts private");
    return new PrivateMounts();
  }

  /** Covers a folder with an empty one in memory. */
  public void cover(Path folder) throws LinuxException {
    Libc.check(
        Libc.mount("edgebed", folder.toString(), "tmpfs", 0, "mode=755"), "mount over " + folder);
  }

  /** Shows one file in the place of another, which must exist. */
  public void bind(Path source, Path target) throws LinuxException {
    Libc.check(
        Libc.mount(source.toString(), target.toString(), "", MS_BIND, ""), "mount over " + target);
  }
}
