package io.edgebed.node.container;

import io.edgebed.linux.UnixSocket;
import io.edgebed.node.Deployment;
import io.edgebed.node.worker.Message;
import io.edgebed.node.worker.MessageStream;
import io.edgebed.node.worker.Rehearsal;
import io.edgebed.node.worker.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Takes a worker through one small run on loopback, while the node image is built. The classes that
 * this loads go into an archive that all containers map, which spares each most of its start-up.
 */
public final class Training {
  private static final int VIEWINGS = 20;

  private Training() {}

  public static void main(String[] arguments) throws IOException {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          failure.printStackTrace(System.err);
          Runtime.getRuntime().halt(1);
        });
    Path file = Files.createTempDirectory("training").resolve("socket");
    try (UnixSocket listener = UnixSocket.listen(file);
        UnixSocket near = UnixSocket.connect(file);
        UnixSocket far = listener.accept(Duration.ofMinutes(1)).orElseThrow()) {
      new Thread(() -> work(SocketStreams.over(far))).start();
      MessageStream worker = SocketStreams.over(near);
      expectAnswer(worker);
      Deployment deployment = Rehearsal.deployment(VIEWINGS);
      worker.send(
          new Message.Install(
              deployment,
              deployment.cdn().sites().stream()
                  .map(site -> new Message.Berth(site.id(), null))
                  .toList()));
      expectAnswer(worker);
      for (Message order :
          List.of(
              new Message.Prepare(), new Message.Play(System.nanoTime()), new Message.Finish())) {
        worker.send(order);
        expectAnswer(worker);
      }
    }
    // Not halt: the list of classes is complete only after an orderly end.
    System.exit(0);
  }

  private static void work(MessageStream stream) {
    try {
      Worker.serve(stream, VIEWINGS, UnaryOperator.identity());
    } catch (IOException e) {
      System.err.println(e.getMessage());
    }
  }

  private static void expectAnswer(MessageStream worker) throws IOException {
    if (worker.receive().orElseThrow() instanceof Message.Failed failed) {
      throw new IOException(failed.reason());
    }
  }
}
