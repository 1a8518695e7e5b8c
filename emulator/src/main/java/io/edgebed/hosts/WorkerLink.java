package io.edgebed.hosts;

import io.edgebed.node.worker.Message;
import io.edgebed.node.worker.MessageStream;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The orchestrator's end of the line to one worker. */
public final class WorkerLink implements AutoCloseable {
  private final MessageStream stream;
  private final Supplier<String> obituary;
  private final CompletableFuture<Message> ready = new CompletableFuture<>();
  private volatile CompletableFuture<Message> answer = ready;
  private volatile boolean finishing;
  private final CompletableFuture<String> failure = new CompletableFuture<>();

  /**
   * Starts to listen.
   *
   * @param obituary says which worker it was and why it ended, should the stream end early
   */
  public WorkerLink(MessageStream stream, Supplier<String> obituary) {
    this.stream = stream;
    this.obituary = obituary;
    var listener = new Thread(this::listen, "worker-link");
    listener.setDaemon(true);
    listener.start();
  }

  /** Completes once the worker has started and can take orders. */
  public CompletableFuture<Message> ready() {
    return ready;
  }

  /** Completes with the reason if the worker fails or ends, whether or not an order is open. */
  public CompletableFuture<String> failure() {
    return failure;
  }

  /** Gives an order, which replaces any that is still open. A failed worker never answers. */
  public CompletableFuture<Message> order(Message order) {
    var next = new CompletableFuture<Message>();
    answer = next;
    finishing = order instanceof Message.Finish;
    try {
      stream.send(order);
    } catch (IOException e) {
      failure.complete(obituary.get());
    }
    return next;
  }

  private void listen() {
    try {
      for (var next = stream.receive(); next.isPresent(); next = stream.receive()) {
        if (next.get() instanceof Message.Failed failed) {
          failure.complete(failed.reason());
        } else if (!finishing || next.get() instanceof Message.Report) {
          // When play is cut short, its end may still be announced after the order to finish.
          answer.complete(next.get());
        }
      }
      failure.complete(obituary.get());
    } catch (IOException e) {
      failure.complete(obituary.get() + " (" + e.getMessage() + ")");
    }
  }

  /** A worker ends when its line closes. */
  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException alreadyGone) {
      failure.complete("the worker has gone");
    }
  }
}
