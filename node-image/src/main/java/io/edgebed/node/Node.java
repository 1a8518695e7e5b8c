package io.edgebed.node;

import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.Response;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.settings.Key;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One life of one host of the CDN, as a scheme's parts see it. A run installs every node, lets them
 * prepare, plays the workload, and finishes. A node that restarts in mid-run is a new one: it
 * installs and plays, but does not prepare.
 */
public final class Node {
  private final Host host;
  private final Site site;
  private final Deployment deployment;
  private final RunClock clock;
  private final Recorder recorder;
  private final Map<Class<?>, Object> parts = new HashMap<>();
  private final Map<String, Consumer<Exchange>> routes = new HashMap<>();

  final List<Consumer<Preparation>> preparations = new ArrayList<>();
  final List<Runnable> playTasks = new ArrayList<>();
  final List<Runnable> endTasks = new ArrayList<>();

  Node(Host host, Site site, Deployment deployment, RunClock clock, Recorder recorder) {
    this.host = host;
    this.site = site;
    this.deployment = deployment;
    this.clock = clock;
    this.recorder = recorder;
  }

  public Host host() {
    return host;
  }

  public Site site() {
    return site;
  }

  public boolean is(Role role) {
    return site.role() == role;
  }

  public boolean isServer() {
    return is(Role.ORIGIN) || is(Role.EDGE);
  }

  public Deployment deployment() {
    return deployment;
  }

  public Cdn cdn() {
    return deployment.cdn();
  }

  public <T> T setting(Key<T> key) {
    return deployment.settings().get(key);
  }

  /** Converts between the host's clock and time since the start of play. */
  public RunClock clock() {
    return clock;
  }

  public Recorder recorder() {
    return recorder;
  }

  /** This node's one instance of something that several axes share, made on first use. */
  public <T> T part(Class<T> type, Function<Node, T> maker) {
    T part = type.cast(parts.get(type));
    if (part == null) {
      part = maker.apply(this);
      parts.put(type, part);
    }
    return part;
  }

  /** Answers the HTTP requests whose path is {@code /folder} or starts with {@code /folder/}. */
  public void route(String folder, Consumer<Exchange> service) {
    if (routes.isEmpty()) {
      host.serveHttp(this::dispatch);
    }
    if (routes.put(folder, service) != null) {
      throw new IllegalStateException(
          "two parts of " + deployment.scheme().name() + " serve /" + folder);
    }
  }

  /** Adds work that starts once every node is listening, and that play waits for. */
  public void onPrepare(Consumer<Preparation> work) {
    preparations.add(work);
  }

  /** Adds a task for the start of play, or for this node's restart. */
  public void onPlay(Runnable task) {
    playTasks.add(task);
  }

  /**
   * Adds a task that closes this node's accounts when the run ends or it crashes. It may not send.
   */
  public void onEnd(Runnable task) {
    endTasks.add(task);
  }

  /** Repeats a task at a steady period, first after one period. */
  public void every(long nanos, Runnable task) {
    repeat(host.now() + nanos, nanos, task);
  }

  private void repeat(long time, long period, Runnable task) {
    host.at(
        time,
        () -> {
          task.run();
          repeat(time + period, period, task);
        });
  }

  private void dispatch(Exchange exchange) {
    String path = exchange.request().path();
    int slash = path.indexOf('/', 1);
    Consumer<Exchange> service =
        path.startsWith("/")
            ? routes.get(path.substring(1, slash < 0 ? path.length() : slash))
            : null;
    if (service == null) {
      exchange.respond(Response.of(Response.NOT_FOUND));
    } else {
      service.accept(exchange);
    }
  }

  /** The end of one piece of preparing work. Call one method, once. */
  public interface Preparation {
    void done();

    /** Stops the whole run. */
    void failed(String reason);
  }
}
