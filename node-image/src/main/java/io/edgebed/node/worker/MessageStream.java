package io.edgebed.node.worker;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/**
 * Messages as lines of JSON, over pipes or a Unix socket. One thread may read while others send.
 */
public final class MessageStream implements Closeable {
  private static final ObjectMapper JSON =
      new ObjectMapper().disable(SerializationFeature.FAIL_ON_EMPTY_BEANS);

  private final BufferedReader in;
  private final OutputStream out;

  public MessageStream(InputStream in, OutputStream out) {
    this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    this.out = out;
  }

  /**
   * Reads each order that comes when time matters. The first of a kind takes tens of milliseconds,
   * and dozens of workers would spend them at once.
   */
  static void practise() throws IOException {
    for (Message order : List.of(new Message.Play(0), new Message.Finish())) {
      JSON.readValue(JSON.writerFor(Message.class).writeValueAsString(order), Message.class);
    }
  }

  public synchronized void send(Message message) throws IOException {
    out.write(JSON.writerFor(Message.class).writeValueAsBytes(message));
    out.write('\n');
    out.flush();
  }

  /** The next message, or nothing once the other end has gone. */
  public Optional<Message> receive() throws IOException {
    String line = in.readLine();
    return line == null ? Optional.empty() : Optional.of(JSON.readValue(line, Message.class));
  }

  /** Tells the other end that nothing more will come. */
  @Override
  public void close() throws IOException {
    out.close();
  }
}
