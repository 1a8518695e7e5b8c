package io.edgebed.emulation;

import io.edgebed.engine.Engine;
import io.edgebed.engine.Observations;
import io.edgebed.hosts.LiveHosts;
import io.edgebed.linux.InterfaceCounters;
import io.edgebed.network.kernel.Attachment;
import io.edgebed.network.live.LiveNetwork;
import io.edgebed.network.statistics.NetworkStatistics;
import io.edgebed.network.statistics.Verdict;
import io.edgebed.node.Deployment;
import io.edgebed.node.NodeGroup;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.worker.Message;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Leads one emulated run through its stages: install, prepare, play, finish. */
final class LiveRun {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final Duration PREPARING_PATIENCE = Duration.ofHours(1);

  /** Time for every worker to hear when play starts, before it does. */
  private static final long NOTICE_NANOS = 50_000_000;

  private static final long NOTICE_NANOS_PER_HOST = 500_000;
  private static final long NOTICE_NANOS_PER_WORKER = 20_000_000;

  private final Deployment deployment;
  private final LiveHosts hosts;
  private final LiveNetwork network;
  private final Engine.Progress progress;
  private final Crews crews;

  LiveRun(Deployment deployment, LiveHosts hosts, LiveNetwork network, Engine.Progress progress) {
    this.deployment = deployment;
    this.hosts = hosts;
    this.network = network;
    this.progress = progress;
    this.crews = new Crews(hosts.crews());
  }

  Observations measure() {
    await(crews.ready(), "starting", PATIENCE);
    await(crews.install(deployment), "starting", PATIENCE);
    CompletableFuture<Void> stopped = network.stopped();
    long preparing = System.nanoTime();
    var prepared = crews.order(crew -> new Message.Prepare());
    await(CompletableFuture.anyOf(prepared, stopped), "preparing", PREPARING_PATIENCE);
    Duration preparation = Duration.ofNanos(System.nanoTime() - preparing);

    // A collection during play would pause the packet loop.
    System.gc();
    List<Optional<InterfaceCounters>> kernelAtStart = kernelCounters();
    long start =
        System.nanoTime()
            + NOTICE_NANOS
            + NOTICE_NANOS_PER_HOST * kernelAtStart.size()
            + NOTICE_NANOS_PER_WORKER * hosts.crews().size();
    CompletableFuture<?> played =
        stopped.isDone()
            ? stopped
            : CompletableFuture.anyOf(crews.order(crew -> new Message.Play(start)), stopped);
    NetworkStatistics beforePlay = network.beginMeasurementAt(start);
    NetworkStatistics warmUp = null;
    if (deployment.warmUpNanos() > 0) {
      long end = start + deployment.warmUpNanos();
      long wait = end - NOTICE_NANOS - System.nanoTime();
      var nearEnd = new CompletableFuture<>().completeOnTimeout(true, wait, TimeUnit.NANOSECONDS);
      awaitPlay(CompletableFuture.anyOf(played, nearEnd), start);
      warmUp = nearEnd.isDone() ? network.statisticsAt(end) : network.statistics();
    }
    awaitPlay(played, start);
    Duration play = Duration.ofNanos(System.nanoTime() - start);
    var finished = crews.order(crew -> new Message.Finish());
    NetworkStatistics whole = network.statistics();
    List<Optional<InterfaceCounters>> kernelAtEnd = kernelCounters();
    var reports = new Reports(await(finished, "reporting", PATIENCE));

    boolean preparedFaithfully = beforePlay.fidelity().verdict().grade() == Verdict.Grade.FAITHFUL;
    return new Observations(
        reports.nodes(kernelAtStart, kernelAtEnd),
        reports.viewings(),
        Traffic.of(beforePlay, warmUp, whole),
        preparedFaithfully ? preparation : null,
        play,
        reports.judge(whole.fidelity()));
  }

  private <T> T await(CompletableFuture<T> outcome, String stage, Duration patience) {
    return crews.await(outcome, stage, patience, () -> progress.update(stage, 0));
  }

  private void awaitPlay(CompletableFuture<?> outcome, long start) {
    long longest = NodeGroup.longestPlayNanos(deployment);
    double expected = (double) (longest - deployment.settings().get(PlayerKeys.OVERTIME).toNanos());
    crews.await(
        outcome,
        "playing",
        PATIENCE.plusNanos(longest),
        () ->
            progress.update(
                "playing", Math.min(1, (double) (System.nanoTime() - start) / expected)));
  }

  private List<Optional<InterfaceCounters>> kernelCounters() {
    return hosts.attachments().stream().map(LiveRun::counters).toList();
  }

  private static Optional<InterfaceCounters> counters(Attachment host) {
    try {
      return Optional.of(host.counters());
    } catch (IOException hostIsGone) {
      return Optional.empty();
    }
  }
}
