package io.edgebed.hosts.docker;

import com.github.dockerjava.api.command.CreateContainerCmd;
import com.github.dockerjava.api.command.InspectContainerResponse;
import com.github.dockerjava.api.model.HostConfig;
import com.github.dockerjava.api.model.LogConfig;
import com.github.dockerjava.api.model.Mount;
import com.github.dockerjava.api.model.MountType;
import io.edgebed.RunFailedException;
import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * All the containers of one command, and their private folder. They go when it is closed, when the
 * JVM is told to end, and, by a {@link Sentry}, when it is killed.
 */
final class Fleet implements AutoCloseable {
  private static final int LAST_LINES = 10;
  private static final int LONGEST_LINE = 300;
  private static final Duration DYING = Duration.ofSeconds(10);
  private static final SecureRandom RANDOM = new SecureRandom();

  private final DockerEngine engine;
  private final String run = HexFormat.of().toHexDigits(RANDOM.nextInt());
  private final String owner;
  private final Path folder;
  private final Sentry sentry;
  private final Thread onSignal = new Thread(this::disband, "docker-clean-up");
  private final AtomicInteger serial = new AtomicInteger();

  /** Making something holds the read lock, so that nothing is made behind the clean-up's back. */
  private final ReadWriteLock making = new ReentrantReadWriteLock();

  private volatile boolean disbanded;

  private Fleet(DockerEngine engine) throws IOException {
    this.engine = engine;
    owner = Owner.mark();
    folder = Folders.create();
    sentry = new Sentry(engine, run, folder);
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  static Fleet open() {
    DockerEngine engine = DockerEngine.connect();
    try {
      return new Fleet(engine);
    } catch (IOException e) {
      engine.close();
      throw new RunFailedException(
          "cannot make the containers' temporary folder: " + e.getMessage(), e);
    }
  }

  static String namePrefix(String run) {
    return "edgebed-" + run + "-";
  }

  static Mount mount(Path source, String target, boolean writable) {
    return new Mount()
        .withType(MountType.BIND)
        .withSource(source.toString())
        .withTarget(target)
        .withReadOnly(!writable);
  }

  DockerEngine engine() {
    return engine;
  }

  /** A name in the private folder that nothing has yet. */
  Path newPath(String kind) {
    return folder.resolve(kind + serial.incrementAndGet());
  }

  /** Whether the containers are being removed, so that their end is no news. */
  boolean isDisbanded() {
    return disbanded;
  }

  /**
   * Makes a container, labels it and starts it.
   *
   * @param kind as in {@link Labels#KIND}
   * @return its id
   */
  String start(
      String host,
      String kind,
      String image,
      HostConfig config,
      Consumer<CreateContainerCmd> details) {
    making.readLock().lock();
    try {
      if (disbanded) {
        throw new RunFailedException("the run was stopped.");
      }
      String name =
          namePrefix(run)
              + host.replaceAll("[^a-zA-Z0-9_.-]", "_")
              + "-"
              + kind
              + serial.incrementAndGet();
      config.withLogConfig(
          new LogConfig(
              LogConfig.LoggingType.JSON_FILE, Map.of("max-size", "1m", "max-file", "2")));
      return engine.ask(
          "start " + host + " from the image " + image,
          docker -> {
            CreateContainerCmd create =
                docker
                    .createContainerCmd(image)
                    .withName(name)
                    .withHostConfig(config)
                    .withLabels(
                        Map.of(
                            Labels.RUN,
                            run,
                            Labels.OWNER,
                            owner,
                            Labels.HOST,
                            host,
                            Labels.KIND,
                            kind));
            details.accept(create);
            String id = create.exec().getId();
            docker.startContainerCmd(id).exec();
            return id;
          });
    } finally {
      making.readLock().unlock();
    }
  }

  /**
   * Why a container ended, with its last lines.
   *
   * @param subject such as "the container of edge-1"
   */
  String obituary(String subject, String container, Limits limits) {
    if (disbanded) {
      return "the run was stopped.";
    }
    try {
      DockerEngine.await(DYING, () -> !engine.isRunning(container));
      List<String> log = engine.log(container);
      String end =
          engine.state(container).map(state -> end(state, log, limits)).orElse("was removed.");
      return log.isEmpty()
          ? subject + " " + end + " It printed nothing."
          : log.stream()
              .skip(Math.max(0, log.size() - LAST_LINES))
              .map(Fleet::printable)
              .collect(
                  Collectors.joining("\n  ", subject + " " + end + " Its last lines:\n  ", ""));
    } catch (RunFailedException e) {
      return subject + " has gone, and " + e.getMessage();
    }
  }

  /** A container's line, without what would steer or flood the user's terminal. */
  static String printable(String line) {
    String plain = line.replaceAll("[\\p{Cc}&&[^\\t]]", "?");
    return plain.length() <= LONGEST_LINE ? plain : plain.substring(0, LONGEST_LINE) + "...";
  }

  private static String end(
      InspectContainerResponse.ContainerState state, List<String> log, Limits limits) {
    if (Boolean.TRUE.equals(state.getRunning())) {
      return "stopped answering.";
    }
    if (Boolean.TRUE.equals(state.getOOMKilled())
        || log.stream().anyMatch(line -> line.contains("java.lang.OutOfMemoryError"))) {
      return "ran out of memory. " + limits.memoryCure();
    }
    long status = Objects.requireNonNullElse(state.getExitCodeLong(), 0L);
    return status > 128
        ? "was killed by signal " + (status - 128) + "."
        : "ended with status " + status + ".";
  }

  private synchronized void disband() {
    if (disbanded) {
      return;
    }
    disbanded = true;
    making.writeLock().lock();
    try {
      Leftovers.removeRun(engine, run);
      Folders.delete(folder);
      sentry.dismiss();
    } catch (IOException | RunFailedException e) {
      System.err.println("warning: " + e.getMessage() + ". 'edgebed clean' removes what is left.");
    } finally {
      making.writeLock().unlock();
    }
  }

  @Override
  public void close() {
    disband();
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException ending) {
      return;
    }
    engine.close();
  }
}
