package io.edgebed.emulation;

import io.edgebed.RunFailedException;
import io.edgebed.hosts.LiveHosts;
import io.edgebed.node.Deployment;
import io.edgebed.node.worker.Message;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Gives the same order to all workers of a run, and waits for their answers. */
final class Crews {
  private static final long TICK_MILLIS = 100;

  private final List<LiveHosts.Crew> crews;
  private final CompletableFuture<Object> failure;

  Crews(List<LiveHosts.Crew> crews) {
    this.crews = crews;
    failure =
        CompletableFuture.anyOf(
            crews.stream().map(crew -> crew.worker().failure()).toArray(CompletableFuture[]::new));
  }

  CompletableFuture<List<Message>> ready() {
    return all(crew -> crew.worker().ready());
  }

  /** Gives each worker its sites, and the viewings that they make. */
  CompletableFuture<List<Message>> install(Deployment deployment) {
    return order(
        crew -> {
          Set<Integer> sites =
              crew.berths().stream().map(Message.Berth::site).collect(Collectors.toSet());
          return new Message.Install(deployment.forSites(sites), crew.berths());
        });
  }

  CompletableFuture<List<Message>> order(Function<LiveHosts.Crew, Message> order) {
    return all(crew -> crew.worker().order(order.apply(crew)));
  }

  /**
   * Waits for something, with a tick now and then.
   *
   * @param stage what the nodes are doing, as in "the nodes did not finish starting"
   * @throws RunFailedException if a worker fails first, or patience runs out
   */
  <T> T await(CompletableFuture<T> outcome, String stage, Duration patience, Runnable tick) {
    long deadline = System.nanoTime() + patience.toNanos();
    CompletableFuture<Object> either = CompletableFuture.anyOf(outcome, failure);
    while (!either.isDone()) {
      if (System.nanoTime() > deadline) {
        throw new RunFailedException(
            "the nodes did not finish "
                + stage
                + " in "
                + patience.toSeconds()
                + " s. A worker is stuck or starved: stop other work, or use fewer hosts.");
      }
      tick.run();
      either.copy().completeOnTimeout(false, TICK_MILLIS, TimeUnit.MILLISECONDS).join();
    }
    if (failure.isDone()) {
      throw new RunFailedException(String.valueOf(failure.join()));
    }
    return outcome.join();
  }

  private CompletableFuture<List<Message>> all(
      Function<LiveHosts.Crew, CompletableFuture<Message>> ask) {
    List<CompletableFuture<Message>> answers = crews.stream().map(ask).toList();
    return CompletableFuture.allOf(answers.toArray(CompletableFuture[]::new))
        .thenApply(done -> answers.stream().map(CompletableFuture::join).toList());
  }
}
