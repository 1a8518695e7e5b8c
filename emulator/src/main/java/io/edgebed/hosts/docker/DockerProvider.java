package io.edgebed.hosts.docker;

import com.github.dockerjava.api.model.Mount;
import io.edgebed.RunFailedException;
import io.edgebed.engine.Observations;
import io.edgebed.hosts.HostProvider;
import io.edgebed.hosts.LiveHosts;
import io.edgebed.hosts.Parallel;
import io.edgebed.network.HostSpec;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.kernel.HostNamespace;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.host.Host;
import io.edgebed.node.worker.Message;
import io.edgebed.plan.Trial;
import io.edgebed.scenario.HostKeys;
import io.edgebed.scenario.NetworkKeys;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A container for each host. Starting a JVM is most of the cost, so a node's container stays for
 * the next run, with a new device and a new node, unless its kernel still holds a connection. A
 * user's image starts afresh every time.
 */
public final class DockerProvider implements HostProvider {
  private static final Duration PORT_PATIENCE = Duration.ofMinutes(1);

  /** Enough for the last connections to close over any path on Earth. */
  private static final Duration SETTLING = Duration.ofSeconds(1);

  // A server handles every client's viewings, so more rides on its code being compiled.
  private static final int SERVER_REHEARSAL = 100;
  private static final int CLIENT_REHEARSAL = 20;

  /** With more media files than this, their folders are mounted instead. */
  private static final int MOST_MOUNTS = 64;

  private final Fleet fleet = Fleet.open();
  private final TitleFiles titleFiles = new TitleFiles(fleet);
  private final Map<String, NodeContainer> kept = new ConcurrentHashMap<>();
  private final ClassPath classPath;
  private final Path jars = fleet.newPath("jars");
  private @Nullable String ownImage;

  /**
   * Connects to the engine.
   *
   * @throws RunFailedException with cause and cure
   */
  public DockerProvider() {
    try {
      classPath = ClassPath.ofThisProcess();
      ClassPath.copy(classPath.rest(), jars);
    } catch (IOException e) {
      fleet.close();
      throw new RunFailedException("cannot copy the jars for the containers: " + e.getMessage(), e);
    }
  }

  /**
   * Sees that the engine answers, and has the images that some settings name.
   *
   * @throws RunFailedException with cause and cure
   */
  public static void check(List<Settings> runs) {
    try (DockerEngine engine = DockerEngine.connect()) {
      runs.stream()
          .flatMap(
              settings ->
                  Stream.of(
                          HostKeys.NODE_IMAGE,
                          HostKeys.image(Role.ORIGIN),
                          HostKeys.image(Role.EDGE))
                      .flatMap(key -> settings.find(key).stream()))
          .distinct()
          .forEach(engine::requireImage);
    }
  }

  @Override
  public LiveHosts start(Trial trial) {
    HostKeys.check(trial.deployment());
    List<NodeContainer.Spec> wanted = specs(trial);
    List<NodeContainer> unfit =
        kept.values().stream()
            .filter(container -> !wanted.contains(container.spec()) || !container.isClean())
            .toList();
    unfit.forEach(container -> kept.remove(container.spec().host()));
    Parallel.forEach(unfit, NodeContainer::remove);
    Parallel.untilFailure(
        wanted.stream().filter(spec -> !kept.containsKey(spec.host())).toList(),
        spec -> kept.put(spec.host(), NodeContainer.start(fleet, spec)));
    var run =
        new Run(
            trial,
            wanted.stream().map(spec -> Objects.requireNonNull(kept.get(spec.host()))).toList());
    try {
      Parallel.untilFailure(trial.plan().cdn().sites(), run::connect);
      return run;
    } catch (RuntimeException e) {
      run.close();
      throw e;
    }
  }

  private List<NodeContainer.Spec> specs(Trial trial) {
    Settings settings = trial.deployment().settings();
    String image = settings.find(HostKeys.NODE_IMAGE).orElseGet(this::ownImage);
    List<Path> media = media(trial.plan().cdn().titles());
    Path output =
        settings
            .find(PlayerKeys.OUTPUT)
            .map(pattern -> outputFolder(pattern, settings))
            .orElse(null);
    List<NodeContainer.Spec> specs = new ArrayList<>();
    for (Site site : trial.plan().cdn().sites()) {
      boolean client = site.role() == Role.CLIENT;
      boolean guest = HostKeys.imageOf(site.role(), settings).isPresent();
      Path writable = client ? output : null;
      specs.add(
          new NodeContainer.Spec(
              site.name(),
              image,
              jars,
              guest ? Limits.NONE : Limits.of(site.role(), settings),
              client || guest ? CLIENT_REHEARSAL : SERVER_REHEARSAL,
              guest ? Guest.names(servers(trial)) : List.of(),
              media.stream().filter(path -> !path.equals(writable)).toList(),
              writable));
    }
    return specs;
  }

  private String ownImage() {
    if (ownImage == null) {
      ownImage = NodeImage.obtain(fleet, classPath);
    }
    return ownImage;
  }

  private static List<HostSpec> servers(Trial trial) {
    return trial.plan().network().hosts().subList(0, trial.plan().cdn().servers().size());
  }

  private static List<Path> media(List<Title> titles) {
    List<Path> files =
        titles.stream().map(Title::file).filter(Objects::nonNull).map(Path::of).distinct().toList();
    // A link in a mounted folder could lead out of it, so links are always mounted one by one.
    return files.size() <= MOST_MOUNTS
        ? files
        : files.stream()
            .map(
                file ->
                    Files.isSymbolicLink(file) ? file : Objects.requireNonNull(file.getParent()))
            .distinct()
            .toList();
  }

  /** The deepest folder that holds every file which a pattern can name. */
  private static Path outputFolder(String pattern, Settings settings) {
    Path folder =
        Path.of(pattern.replaceFirst("(?s)\\{.*", "x")).toAbsolutePath().normalize().getParent();
    if (folder == null
        || folder.getNameCount() == 0
        || folder.startsWith("/dev")
        || folder.startsWith("/proc")) {
      throw settings.refuse(
          PlayerKeys.OUTPUT,
          "a container cannot write there. Name a file or a pipe in a folder of your own.");
    }
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      throw settings.refuse(PlayerKeys.OUTPUT, "cannot make the folder " + folder + ".");
    }
  }

  @Override
  public void close() {
    kept.values().forEach(NodeContainer::close);
    fleet.close();
  }

  /** The containers, devices and guests of one run. */
  private final class Run implements LiveHosts {
    private final Trial trial;
    private final Settings settings;
    private final List<NodeContainer> containers;
    private final Map<Integer, Plug> plugs = new java.util.concurrent.ConcurrentSkipListMap<>();
    private final Map<Integer, Guest> guests = new ConcurrentHashMap<>();

    Run(Trial trial, List<NodeContainer> containers) {
      this.trial = trial;
      this.settings = trial.deployment().settings();
      this.containers = containers;
    }

    void connect(Site site) {
      NetworkSpec network = trial.plan().network();
      NodeContainer container = containers.get(site.id());
      Guest guest =
          HostKeys.imageOf(site.role(), settings)
              .map(image -> new Guest(fleet, container, guestSpec(site, image)))
              .orElse(null);
      plugs.put(
          site.id(),
          container.plug(
              HostNamespace.settings(
                  network.hosts().get(site.id()),
                  settings.get(NetworkKeys.CONGESTION_CONTROL),
                  network.usesEcn()),
              guest));
      if (guest != null) {
        guests.put(site.id(), guest);
        guest.start();
        if (!guest.awaitPort(List.of(Host.HTTP_PORT), PORT_PATIENCE)) {
          throw new RunFailedException(
              guest.toName()
                  + " did not listen on port 80 within "
                  + PORT_PATIENCE.toSeconds()
                  + " s. It must serve HTTP there, on every address.");
        }
      }
    }

    private Guest.Spec guestSpec(Site site, String image) {
      List<Mount> mounts =
          site.role() == Role.ORIGIN
              ? List.of(
                  Fleet.mount(
                      titleFiles.folderOf(trial.plan().cdn().titles()),
                      settings.get(HostKeys.TITLES_FOLDER),
                      false))
              : List.of();
      return new Guest.Spec(
          image,
          settings.find(HostKeys.command(site.role())).orElse(List.of()),
          Guest.environment(site.name(), servers(trial)),
          mounts,
          Limits.of(site.role(), settings));
    }

    @Override
    public List<Plug> attachments() {
      return List.copyOf(plugs.values());
    }

    @Override
    public List<Crew> crews() {
      return IntStream.range(0, containers.size())
          .mapToObj(
              site ->
                  new Crew(containers.get(site).worker(), List.of(new Message.Berth(site, null))))
          .toList();
    }

    @Override
    public Observations finish(Observations observed) {
      Parallel.forEach(guests.values(), Guest::close);
      Parallel.forEach(containers, NodeContainer::showLog);
      DockerEngine.await(SETTLING, () -> containers.stream().allMatch(NodeContainer::isClean));
      return GuestAccounts.complete(observed, trial.deployment());
    }

    @Override
    public void close() {
      Parallel.forEach(plugs.values(), Plug::close);
      Parallel.forEach(guests.values(), Guest::close);
    }
  }
}
