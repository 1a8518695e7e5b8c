package io.edgebed.node.worker;

import io.edgebed.linux.ThisProcess;
import io.edgebed.node.Node;
import io.edgebed.node.host.Host;
import io.edgebed.node.sockets.SocketLoop;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs the nodes that the orchestrator gives it, run after run, until the orchestrator has gone.
 */
public final class Worker {
  /** Short pauses and no busy compiler: a worker shares its cores with the packet loop. */
  public static final List<String> JVM_OPTIONS =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:-UsePerfData",
          "-XX:+ExitOnOutOfMemoryError",
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable",
          "-Xlog:all=warning:stderr",
          "--enable-native-access=ALL-UNNAMED",
          "-Dio.netty.leakDetection.level=disabled");

  private static final int REHEARSED_VIEWINGS = 400;

  private final MessageStream stream;
  private final UnaryOperator<Host> adapter;
  private final SocketLoop loop = new SocketLoop(this::fail);
  private @Nullable Shift shift;
  private boolean failed;

  private Worker(MessageStream stream, UnaryOperator<Host> adapter) {
    this.stream = stream;
    this.adapter = adapter;
  }

  /** Takes orders on standard input and answers on standard output. */
  public static void main(String[] arguments) throws IOException {
    // Ctrl-C is for the orchestrator. This process ends when that one closes the pipe.
    ThisProcess.ignoreInterrupts();
    var stream = new MessageStream(System.in, new FileOutputStream(FileDescriptor.out));
    System.setOut(System.err);
    try {
      serve(stream, REHEARSED_VIEWINGS, UnaryOperator.identity());
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  /**
   * Rehearses on loopback, and then obeys until the stream ends. The caller ends the process.
   *
   * @param rehearsedViewings each takes 2 ms, and more of them leave the code warmer
   * @param adapter turns each real host into the one that its node sees
   */
  public static void serve(MessageStream stream, int rehearsedViewings, UnaryOperator<Host> adapter)
      throws IOException {
    var worker = new Worker(stream, adapter);
    worker.loop.execute(() -> Rehearsal.play(worker.loop, rehearsedViewings, worker::done));
    for (var order = stream.receive(); order.isPresent(); order = stream.receive()) {
      Message next = order.get();
      worker.loop.execute(() -> worker.obey(next));
    }
  }

  private void obey(Message order) {
    try {
      if (order instanceof Message.Install install) {
        shift = new Shift(loop, install, adapter);
        MessageStream.practise();
        done();
      } else if (order instanceof Message.Prepare) {
        prepare();
      } else if (order instanceof Message.Play play) {
        Objects.requireNonNull(shift).play(play.startTime(), this::done);
      } else if (order instanceof Message.Finish) {
        say(Objects.requireNonNull(shift).finish());
        shift = null;
      } else {
        throw new IllegalArgumentException("not an order: " + order);
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  private void prepare() {
    Objects.requireNonNull(shift)
        .prepare(
            new Node.Preparation() {
              @Override
              public void done() {
                // A full collection now, rather than in the middle of play.
                System.gc();
                Worker.this.done();
              }

              @Override
              public void failed(String reason) {
                say(new Message.Failed(reason));
              }
            });
  }

  private void done() {
    say(new Message.Done());
  }

  private void fail(Throwable failure) {
    if (!failed) {
      failed = true;
      say(new Message.Failed(explain(failure)));
    }
  }

  private static String explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (String.valueOf(cause.getMessage()).contains("Too many open files")) {
        return "the nodes ran out of file descriptors. Raise 'ulimit -Hn', or have fewer viewings at once.";
      }
    }
    if (failure instanceof UncheckedIOException io) {
      return "a node failed: "
          + io.getMessage()
          + " ("
          + Objects.requireNonNull(io.getCause()).getMessage()
          + ")";
    }
    var trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return "a node failed: " + trace.toString().lines().limit(16).collect(Collectors.joining("\n"));
  }

  private void say(Message message) {
    try {
      stream.send(message);
    } catch (IOException orchestratorHasGone) {
      Runtime.getRuntime().halt(0);
    }
  }
}
