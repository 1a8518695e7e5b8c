package io.edgebed.hosts.docker;

import com.github.dockerjava.api.model.Capability;
import com.github.dockerjava.api.model.Device;
import com.github.dockerjava.api.model.HostConfig;
import com.github.dockerjava.api.model.Mount;
import io.edgebed.RunFailedException;
import io.edgebed.hosts.WorkerLink;
import io.edgebed.linux.NetworkTables;
import io.edgebed.linux.TunDevice;
import io.edgebed.linux.UnixSocket;
import io.edgebed.network.kernel.HostNamespace;
import io.edgebed.node.container.ContainerMain;
import io.edgebed.node.container.ControlLine;
import io.edgebed.node.container.SocketStreams;
import io.edgebed.node.worker.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A running container of the node image. It has no network but the TUN device that it makes for
 * each run, and no capability but those that this and its ports need.
 */
final class NodeContainer implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final Duration GLANCE = Duration.ofSeconds(2);
  private static final String TUN = "/dev/net/tun";
  private static final String SCRATCH = "/run/edgebed/tmp";

  /** Dozens of these JVMs share a machine, so each starts small and keeps few threads. */
  private static final List<String> JVM_OPTIONS =
      List.of(
          "-Xms16m",
          "-Xmn8m",
          "-XX:MaxRAMPercentage=50",
          "-XX:CICompilerCount=1",
          "-Dio.netty.allocator.maxOrder=6",
          "-Djava.io.tmpdir=" + SCRATCH,
          "-Djna.tmpdir=" + SCRATCH);

  /**
   * What a container is started with. It can serve another run that asks for the same.
   *
   * @param rehearsedViewings how far its worker warms up; 0 for a container with no worker
   * @param names lines for /etc/hosts, as NAME:ADDRESS
   * @param readable files that it sees at the same path
   * @param writable a folder that it sees at the same path, and writes to as this user
   */
  record Spec(
      String host,
      String image,
      Path jars,
      Limits limits,
      int rehearsedViewings,
      List<String> names,
      List<Path> readable,
      @Nullable Path writable) {}

  private final Fleet fleet;
  private final Spec spec;
  private final String id;
  private final ControlLine line;
  private final @Nullable WorkerLink worker;
  private final CompletableFuture<NetworkTables> tables = new CompletableFuture<>();
  private final CompletableFuture<String> failure;
  private volatile CompletableFuture<Integer> device = new CompletableFuture<>();
  private volatile @Nullable Guest guest;
  private volatile boolean closed;
  private int linesShown;

  private NodeContainer(Fleet fleet, Spec spec, UnixSocket listener, Path socket)
      throws IOException {
    this.fleet = fleet;
    this.spec = spec;
    id =
        fleet.start(
            spec.host(),
            Labels.NODE,
            spec.image(),
            config(spec, socket),
            create -> {
              create
                  .withHostName(spec.host().substring(0, Math.min(63, spec.host().length())))
                  .withUser("0")
                  .withCmd(command(spec))
                  .withEnv("LC_ALL=C.UTF-8");
              if (spec.writable() != null) {
                create.withWorkingDir(Path.of("").toAbsolutePath().toString());
              }
            });
    line = new ControlLine(accept(listener));
    worker =
        spec.rehearsedViewings() == 0
            ? null
            : new WorkerLink(SocketStreams.over(accept(listener)), this::obituary);
    failure = worker == null ? new CompletableFuture<>() : worker.failure();
  }

  /** Starts a container, and waits until it is ready for a run. */
  static NodeContainer start(Fleet fleet, Spec spec) {
    Path socket = fleet.newPath("s");
    NodeContainer container;
    try (UnixSocket listener = UnixSocket.listen(socket)) {
      // The folder keeps other users out. Root in a container may be any user outside it.
      Files.setPosixFilePermissions(socket, PosixFilePermissions.fromString("rw-rw-rw-"));
      container = new NodeContainer(fleet, spec, listener, socket);
    } catch (IOException e) {
      throw new RunFailedException(
          "cannot reach the container of " + spec.host() + ": " + e.getMessage(), e);
    }
    var listener = new Thread(container::listen, "control-line");
    listener.setDaemon(true);
    listener.start();
    try {
      container.await(container.tables);
      if (container.worker != null) {
        container.await(container.worker.ready());
      }
      return container;
    } catch (RuntimeException e) {
      container.close();
      throw e;
    }
  }

  private static HostConfig config(Spec spec, Path socket) {
    List<Mount> mounts = new ArrayList<>();
    List<Capability> capabilities =
        new ArrayList<>(List.of(Capability.NET_ADMIN, Capability.NET_BIND_SERVICE));
    mounts.add(Fleet.mount(socket, ControlLine.SOCKET, true));
    mounts.add(Fleet.mount(spec.jars(), NodeImage.MOUNTED_JARS, false));
    spec.readable().forEach(file -> mounts.add(Fleet.mount(file, file.toString(), false)));
    if (!spec.readable().isEmpty()) {
      capabilities.add(Capability.DAC_OVERRIDE);
    }
    Path writable = spec.writable();
    if (writable != null) {
      mounts.add(Fleet.mount(writable, writable.toString(), true));
      capabilities.addAll(List.of(Capability.SETUID, Capability.SETGID));
    }
    Map<String, String> sysctls = new TreeMap<>();
    HostNamespace.TCP_BUFFERS.forEach(
        (file, value) -> sysctls.put("net.ipv4." + file.getFileName(), value));
    return spec.limits()
        .config()
        .withNetworkMode("none")
        .withCapDrop(Capability.ALL)
        .withCapAdd(capabilities.toArray(Capability[]::new))
        .withSecurityOpts(List.of("no-new-privileges"))
        .withDevices(new Device("rw", TUN, TUN))
        .withReadonlyRootfs(true)
        .withTmpFs(Map.of(SCRATCH, "exec,mode=1777"))
        .withSysctls(sysctls)
        .withExtraHosts(spec.names().toArray(String[]::new))
        .withMounts(mounts);
  }

  private static List<String> command(Spec spec) {
    List<String> words = new ArrayList<>(Worker.JVM_OPTIONS);
    words.addAll(JVM_OPTIONS);
    words.add(ContainerMain.class.getName());
    if (spec.rehearsedViewings() == 0) {
      words.add(ContainerMain.HOLD);
    } else {
      words.add(spec.writable() == null ? ContainerMain.WORK : ContainerMain.WORK_AS_USER);
      words.add(Integer.toString(spec.rehearsedViewings()));
    }
    return words;
  }

  Spec spec() {
    return spec;
  }

  String id() {
    return id;
  }

  WorkerLink worker() {
    return Objects.requireNonNull(worker);
  }

  /** Completes with the reason if this container fails or ends, or its guest does. */
  CompletableFuture<String> failure() {
    return failure;
  }

  /** Gives the host its network device, which lasts until the plug is closed. */
  Plug plug(TunDevice.Settings settings, @Nullable Guest served) {
    guest = served;
    var made = new CompletableFuture<Integer>();
    device = made;
    try {
      line.plug(settings, served != null);
    } catch (IOException e) {
      failure.complete(obituary());
    }
    return new Plug(await(made), tables.join());
  }

  boolean listensOn(int port) {
    try {
      return tables.join().listensOn(port);
    } catch (IOException hasDied) {
      return false;
    }
  }

  /** Whether it is alive, and its kernel has no connection left that a next run would hear from. */
  boolean isClean() {
    try {
      return !failure.isDone() && tables.join().isQuiet();
    } catch (IOException hasDied) {
      return false;
    }
  }

  /** Passes on what the node has printed since this was last called. */
  void showLog() {
    List<String> log = fleet.engine().log(id);
    log.stream()
        .skip(linesShown)
        .forEach(text -> System.err.println(spec.host() + ": " + Fleet.printable(text)));
    linesShown = log.size();
  }

  private UnixSocket accept(UnixSocket listener) throws IOException {
    for (long waited = 0; waited < PATIENCE.toNanos(); waited += GLANCE.toNanos()) {
      Optional<UnixSocket> caller = listener.accept(GLANCE);
      if (caller.isPresent()) {
        return caller.get();
      }
      if (!fleet.engine().isRunning(id)) {
        throw new RunFailedException(obituary());
      }
    }
    throw tooSlow();
  }

  private <T> T await(CompletableFuture<T> outcome) {
    CompletableFuture.anyOf(outcome, failure)
        .completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .join();
    if (outcome.isDone()) {
      return outcome.join();
    }
    throw failure.isDone() ? new RunFailedException(failure.join()) : tooSlow();
  }

  private RunFailedException tooSlow() {
    return new RunFailedException(
        "the container of "
            + spec.host()
            + " was not ready after "
            + PATIENCE.toSeconds()
            + " s. Stop other work, or raise its limits on CPU and memory.");
  }

  private void listen() {
    try {
      for (var note = line.hear(); note.isPresent(); note = line.hear()) {
        hear(note.get());
      }
      failure.complete(obituary());
    } catch (IOException e) {
      failure.complete(obituary());
    } catch (RuntimeException e) {
      failure.complete(String.valueOf(e.getMessage()));
    }
  }

  private void hear(ControlLine.Note note) {
    switch (note.kind()) {
      case HELLO -> {
        if (!note.text().equals(ControlLine.release())) {
          throw new RunFailedException(
              "the image "
                  + spec.image()
                  + " is of Edgebed "
                  + note.text()
                  + ", and this is "
                  + ControlLine.release()
                  + ". Build it again.");
        }
        tables.complete(new NetworkTables(descriptorOf(note)));
      }
      case DEVICE -> device.complete(descriptorOf(note));
      case SERVE -> Objects.requireNonNull(guest).start();
      case HALT -> Objects.requireNonNull(guest).stop();
      default -> throw new IllegalStateException("a container may not say " + note.kind());
    }
  }

  private static int descriptorOf(ControlLine.Note note) {
    if (note.descriptor() == UnixSocket.NO_DESCRIPTOR) {
      throw new RunFailedException(
          "a container's descriptor did not arrive. Raise 'ulimit -Hn', or use fewer hosts.");
    }
    return note.descriptor();
  }

  private String obituary() {
    return closed
        ? "the container was removed."
        : fleet.obituary("the container of " + spec.host(), id, spec.limits());
  }

  /** Ends the container. Its fleet removes it, unless {@link #remove} does. */
  @Override
  public void close() {
    closed = true;
    line.close();
    if (worker != null) {
      worker.close();
    }
    if (tables.isDone()) {
      tables.join().close();
    }
  }

  void remove() {
    close();
    fleet.engine().remove(id);
  }
}
