package io.edgebed.node;

import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.client.Viewer;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.Scheduler;
import io.edgebed.node.server.ContentServer;
import io.edgebed.schemes.Scheme;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Viewing;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The nodes that one thread runs, and their way through a run. A worker process has one group on
 * real sockets; the simulator has one for all sites, in virtual time.
 */
public final class NodeGroup {
  /** What the group's nodes measured. Every viewing that they were to make has a record. */
  public record Records(List<NodeRecord> nodes, List<ViewingRecord> viewings) {}

  private record Life(Node node, Delivery.Agent agent, Set<Viewer> viewers) {}

  private final Deployment deployment;
  private final Scheduler scheduler;
  private final Function<Site, Host> hosts;
  private final RunClock clock;
  private final SortedMap<Integer, Recorder> recorders = new TreeMap<>();
  private final SortedMap<Integer, Life> living = new TreeMap<>();
  private final List<ViewingRecord> ended = new ArrayList<>();
  private int started;
  private boolean arrivalsOver;
  private boolean finished;
  private Runnable whenPlayed = () -> {};

  /**
   * Installs a node on each site.
   *
   * @param deployment with the viewings of these sites only
   * @param hosts gives a fresh host for a site, at the start and at each restart
   */
  public NodeGroup(
      Deployment deployment,
      Collection<Integer> sites,
      Scheduler scheduler,
      Function<Site, Host> hosts) {
    this.deployment = deployment;
    this.scheduler = scheduler;
    this.hosts = hosts;
    this.clock = new RunClock(scheduler);
    sites.forEach(site -> recorders.put(site, new Recorder(site, clock, deployment.warmUpNanos())));
    recorders.keySet().forEach(this::install);
  }

  /** Runs the nodes' preparing work. Call it once the nodes of every group are installed. */
  public void prepare(Node.Preparation whole) {
    var remaining =
        new Node.Preparation() {
          int count = 1;

          @Override
          public void done() {
            if (--count == 0) {
              whole.done();
            }
          }

          @Override
          public void failed(String reason) {
            whole.failed(reason);
          }
        };
    for (Life life : living.values()) {
      for (Consumer<Node.Preparation> work : life.node.preparations) {
        remaining.count++;
        work.accept(remaining);
      }
    }
    remaining.done();
  }

  /**
   * Plays the workload from a time on the hosts' clock. Servers go on serving until {@link
   * #finish}.
   *
   * @param played runs once: when arrivals are over and this group's viewings have ended, or when
   *     the overtime is up
   */
  public void play(long startTime, Runnable played) {
    whenPlayed = played;
    unlessFinished(
        startTime,
        () -> {
          clock.startAt(startTime);
          living.values().forEach(life -> life.node.playTasks.forEach(Runnable::run));
          for (Deployment.Fault fault : deployment.faults()) {
            if (recorders.containsKey(fault.site())) {
              unlessFinished(startTime + fault.nanos(), () -> inflict(fault));
            }
          }
          scheduleNextViewing();
          unlessFinished(
              startTime + deployment.durationNanos(),
              () -> {
                arrivalsOver = true;
                reportIfPlayed();
              });
          unlessFinished(startTime + longestPlayNanos(deployment), this::reportPlayed);
        });
  }

  /** The longest that play can last. */
  public static long longestPlayNanos(Deployment deployment) {
    long longestTitle =
        deployment.cdn().titles().stream().mapToLong(t -> t.nanosOf(t.bytes())).max().orElse(0);
    return deployment.durationNanos()
        + longestTitle
        + deployment.settings().get(PlayerKeys.OVERTIME).toNanos();
  }

  /** Stops every node. Viewings that have not ended count as failed. */
  public Records finish() {
    finished = true;
    whenPlayed = () -> {};
    List.copyOf(living.keySet()).forEach(site -> stop(site, "unfinished when the run ended"));
    for (Viewing viewing : deployment.viewings().subList(started, deployment.viewings().size())) {
      failUnstarted(viewing, "the run ended before it began");
    }
    ended.sort(Comparator.comparingInt(ViewingRecord::viewing));
    return new Records(recorders.values().stream().map(Recorder::toRecord).toList(), ended);
  }

  private Life install(int id) {
    Site site = deployment.cdn().site(id);
    Scheme scheme = deployment.scheme();
    var node = new Node(hosts.apply(site), site, deployment, clock, recorder(id));
    if (node.isServer()) {
      ContentServer.of(node);
    }
    RequestRouting.Locator locator = Routings.KNOWN.get(scheme.routing()).install(node);
    Delivery.Agent agent = Delivery.KNOWN.get(scheme.delivery()).install(node, locator);
    Distribution.KNOWN.get(scheme.distribution()).install(node);
    var life = new Life(node, agent, new LinkedHashSet<>());
    living.put(id, life);
    return life;
  }

  private void stop(int site, String reason) {
    Life life = living.remove(site);
    if (life != null) {
      List.copyOf(life.viewers).forEach(viewer -> viewer.cutShort(reason));
      life.node.endTasks.forEach(Runnable::run);
      life.node.host().shutDown();
    }
  }

  private void inflict(Deployment.Fault fault) {
    stop(fault.site(), "its client was killed");
    recorder(fault.site()).event(fault.restart() ? "restarted" : "killed", "", 0);
    if (fault.restart()) {
      install(fault.site()).node.playTasks.forEach(Runnable::run);
    }
  }

  private void scheduleNextViewing() {
    if (started < deployment.viewings().size()) {
      Viewing next = deployment.viewings().get(started);
      unlessFinished(
          clock.hostTime(next.startNanos()),
          () -> {
            started++;
            scheduleNextViewing();
            begin(next);
          });
    }
  }

  private void begin(Viewing viewing) {
    Life life = living.get(viewing.client());
    if (life == null) {
      failUnstarted(viewing, "its client was down");
      reportIfPlayed();
      return;
    }
    var viewer = new Viewer(life.node, viewing);
    life.viewers.add(viewer);
    viewer.onEnd(
        () -> {
          life.viewers.remove(viewer);
          ended.add(viewer.toRecord());
          reportIfPlayed();
        });
    life.agent.deliver(viewer);
  }

  private void failUnstarted(Viewing viewing, String reason) {
    ended.add(ViewingRecord.failed(viewing.id(), deployment.cdn().title(viewing.title()), reason));
  }

  private void reportIfPlayed() {
    if (arrivalsOver && ended.size() == deployment.viewings().size()) {
      // Later, so that a delivery's own end-of-viewing work comes first.
      unlessFinished(scheduler.now(), this::reportPlayed);
    }
  }

  private void reportPlayed() {
    Runnable report = whenPlayed;
    whenPlayed = () -> {};
    report.run();
  }

  private Recorder recorder(int site) {
    return Objects.requireNonNull(recorders.get(site));
  }

  private void unlessFinished(long time, Runnable task) {
    scheduler.at(
        time,
        () -> {
          if (!finished) {
            task.run();
          }
        });
  }
}
