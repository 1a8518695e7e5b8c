package io.edgebed.linux;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A network namespace, held by a descriptor. A thread visits it for as long as an action takes. A
 * socket stays in the namespace that it was created in, so one thread can serve many hosts:
 *
 * <pre>{@code SocketChannel socket = namespace.call(SocketChannel::open);}</pre>
 */
public final class NetworkNamespace implements AutoCloseable {
  private static final int CLONE_NEWNET = 0x40000000;
  private static final Path CURRENT = Path.of("/proc/thread-self/ns/net");

  private final int descriptor;
  private final AtomicBoolean closed = new AtomicBoolean();

  /** Work to do inside a namespace. A thread or process that it starts stays there. */
  @FunctionalInterface
  public interface Action<T> {
    T run() throws IOException;
  }

  private NetworkNamespace(int descriptor) {
    this.descriptor = descriptor;
  }

  /** A new, nameless namespace. It lasts until this is closed and its last socket is gone. */
  public static NetworkNamespace create() throws IOException {
    try (NetworkNamespace home = open(CURRENT)) {
      Libc.check(Libc.unshare(CLONE_NEWNET), "create a network namespace");
      try {
        return open(CURRENT);
      } finally {
        home.returnTo();
      }
    }
  }

  /** The namespace at a path such as /proc/PID/ns/net, or one from {@link #path()}. */
  public static NetworkNamespace open(Path path) throws IOException {
    int flags = Libc.O_RDONLY | Libc.O_CLOEXEC;
    return new NetworkNamespace(Libc.check(Libc.open(path.toString(), flags), "open " + path));
  }

  /** Where this process's children, and others of the same user, can open the namespace. */
  public Path path() {
    return Path.of("/proc/" + ProcessHandle.current().pid() + "/fd/" + descriptor);
  }

  /** Runs the action on this thread, inside the namespace, and comes back. */
  public <T> T call(Action<T> action) throws IOException {
    if (closed.get()) {
      throw new IOException("the network namespace is closed");
    }
    try (NetworkNamespace home = open(CURRENT)) {
      Libc.check(Libc.setns(descriptor, CLONE_NEWNET), "enter a network namespace");
      try {
        return action.run();
      } finally {
        home.returnTo();
      }
    }
  }

  /** Brings up the loopback device of the calling thread's namespace. */
  public static void raiseLoopback() throws IOException {
    try (Netlink netlink = new Netlink()) {
      netlink.raise(Netlink.LOOPBACK);
    }
  }

  private void returnTo() {
    try {
      Libc.check(Libc.setns(descriptor, CLONE_NEWNET), "return to a thread's own namespace");
    } catch (LinuxException e) {
      // The thread would go on making sockets on the wrong host, so this is no ordinary failure.
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      Libc.close(descriptor);
    }
  }
}
