package io.edgebed.node.container;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import io.edgebed.linux.NetworkTables;
import io.edgebed.linux.TunDevice;
import io.edgebed.linux.UnixSocket;
import io.edgebed.node.host.Host;
import io.edgebed.node.worker.MessageStream;
import io.edgebed.node.worker.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The program of a node's container. It makes the host's TUN device, hands it to the orchestrator,
 * and works as a worker with one node. It ends when the orchestrator does, however that comes
 * about.
 */
public final class ContainerMain {
  /** The argument for a container that holds a network namespace and runs no node. */
  public static final String HOLD = "hold";

  /** The argument to run nodes. The number of viewings to rehearse follows it. */
  public static final String WORK = "work";

  /** The same, for nodes that write files, which must then belong to the orchestrator's user. */
  public static final String WORK_AS_USER = "work-as-user";

  private final ControlLine line;
  private volatile boolean hasGuest;

  private ContainerMain(ControlLine line) {
    this.line = line;
  }

  public static void main(String[] arguments) {
    Path socket = Path.of(ControlLine.SOCKET);
    if (arguments.length == 0 || !Files.exists(socket)) {
      System.err.println(
          "This image is one node of an experiment. Start it with 'edgebed run SCENARIO --hosts docker'.");
      System.exit(2);
    }
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> end(failure));
    try {
      var container = new ContainerMain(new ControlLine(UnixSocket.connect(socket)));
      new Thread(container::obey, "control-line").start();
      if (!arguments[0].equals(HOLD)) {
        MessageStream stream = SocketStreams.over(UnixSocket.connect(socket));
        if (arguments[0].equals(WORK_AS_USER)) {
          useFilesAsOwnerOf(socket);
        }
        Worker.serve(stream, Integer.parseInt(arguments[1]), container::adapt);
        Runtime.getRuntime().halt(0);
      }
    } catch (IOException e) {
      end(e);
    }
  }

  private Host adapt(Host host) {
    return hasGuest ? new Sidecar(host, line) : host;
  }

  private void obey() {
    try {
      try (NetworkTables tables = NetworkTables.ofThisProcess()) {
        line.say(ControlLine.Kind.HELLO, ControlLine.release(), tables.descriptor());
      }
      for (var order = line.hear(); order.isPresent(); order = line.hear()) {
        hasGuest = order.get().kind() == ControlLine.Kind.PLUG_FOR_GUEST;
        // The device lasts for as long as the orchestrator keeps its copy of the descriptor.
        try (TunDevice device = TunDevice.create(order.get().settings())) {
          line.say(ControlLine.Kind.DEVICE, "", device.descriptor());
        }
      }
      Runtime.getRuntime().halt(0);
    } catch (IOException e) {
      end(e);
    }
  }

  /** Holds for this thread and those that it starts. */
  private static void useFilesAsOwnerOf(Path file) throws IOException {
    int group = (Integer) Files.getAttribute(file, "unix:gid");
    int user = (Integer) Files.getAttribute(file, "unix:uid");
    FileIdentity.setfsgid(group);
    FileIdentity.setfsuid(user);
  }

  private static void end(Throwable failure) {
    if (failure instanceof IOException) {
      System.err.println(failure.getMessage());
    } else {
      failure.printStackTrace(System.err);
    }
    Runtime.getRuntime().halt(1);
  }

  private static final class FileIdentity {
    static {
      Native.register(FileIdentity.class, Platform.C_LIBRARY_NAME);
    }

    static native int setfsuid(int user);

    static native int setfsgid(int group);
  }
}
