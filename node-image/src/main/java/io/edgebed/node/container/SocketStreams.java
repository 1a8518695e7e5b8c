package io.edgebed.node.container;

import io.edgebed.linux.UnixSocket;
import io.edgebed.node.worker.MessageStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Carries a worker's messages over a socket of packets. */
public final class SocketStreams {
  private SocketStreams() {}

  /** Closing the stream closes the socket. */
  public static MessageStream over(UnixSocket socket) {
    return new MessageStream(new Input(socket), new Output(socket));
  }

  private static final class Input extends InputStream {
    private final UnixSocket socket;
    private ByteBuffer unread = ByteBuffer.allocate(0);

    Input(UnixSocket socket) {
      this.socket = socket;
    }

    @Override
    public int read() throws IOException {
      return fill() ? Byte.toUnsignedInt(unread.get()) : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (!fill()) {
        return -1;
      }
      int count = Math.min(length, unread.remaining());
      unread.get(into, offset, count);
      return count;
    }

    private boolean fill() throws IOException {
      if (!unread.hasRemaining()) {
        unread = socket.receive().map(UnixSocket.Packet::bytes).orElse(unread);
      }
      return unread.hasRemaining();
    }
  }

  private static final class Output extends OutputStream {
    private final UnixSocket socket;

    Output(UnixSocket socket) {
      this.socket = socket;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int done = 0; done < length; done += UnixSocket.PACKET_BYTES) {
        int count = Math.min(UnixSocket.PACKET_BYTES, length - done);
        socket.send(ByteBuffer.wrap(bytes, offset + done, count), UnixSocket.NO_DESCRIPTOR);
      }
    }

    @Override
    public void close() {
      socket.close();
    }
  }
}
