package io.edgebed.node.container;

import io.edgebed.linux.TunDevice;
import io.edgebed.linux.UnixSocket;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;

/**
 * The first of a container's two connections, which concerns the host. The second carries a
 * worker's messages, which concern the node. Both ends are of one release.
 */
public final class ControlLine implements Closeable {
  /** Where a container finds the orchestrator's socket. */
  public static final String SOCKET = "/run/edgebed/control";

  private final UnixSocket socket;

  /** What can be said. */
  public enum Kind {
    /** From the container, once: its release, and the descriptor of its network's tables. */
    HELLO,
    /** To the container: make a TUN device for the next run. */
    PLUG,
    /** The same, for a run in which a user's image answers on the HTTP port. */
    PLUG_FOR_GUEST,
    /** From the container: the descriptor of that device. */
    DEVICE,
    /** From the container: its node has started, so the user's image must run. */
    SERVE,
    /** From the container: its node has been stopped, so the user's image must stop too. */
    HALT
  }

  /** One thing said. The receiver owns the descriptor. */
  public record Note(Kind kind, String text, int descriptor) {
    /** What an order to plug asks for. */
    TunDevice.Settings settings() {
      String[] words = text.split(" ", 4);
      return new TunDevice.Settings(
          Integer.parseInt(words[0]),
          Integer.parseInt(words[1]),
          words[3].isEmpty() ? null : words[3],
          Boolean.parseBoolean(words[2]));
    }
  }

  public ControlLine(UnixSocket socket) {
    this.socket = socket;
  }

  /** The release of the node program on this side. */
  public static String release() {
    return Objects.requireNonNullElse(
        ControlLine.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** Asks the container for a device. */
  public void plug(TunDevice.Settings device, boolean forGuest) throws IOException {
    String text =
        device.address()
            + " "
            + device.mtu()
            + " "
            + device.ecn()
            + " "
            + Objects.requireNonNullElse(device.congestionControl(), "");
    say(forGuest ? Kind.PLUG_FOR_GUEST : Kind.PLUG, text, UnixSocket.NO_DESCRIPTOR);
  }

  void say(Kind kind, String text, int descriptor) throws IOException {
    socket.send(StandardCharsets.UTF_8.encode(kind + " " + text), descriptor);
  }

  /** The next note, or nothing once the other end has gone. */
  public Optional<Note> hear() throws IOException {
    return socket
        .receive()
        .map(
            packet -> {
              String[] words =
                  StandardCharsets.UTF_8.decode(packet.bytes()).toString().split(" ", 2);
              return new Note(Kind.valueOf(words[0]), words[1], packet.descriptor());
            });
  }

  @Override
  public void close() {
    socket.close();
  }
}
