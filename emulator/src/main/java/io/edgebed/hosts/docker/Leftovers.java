package io.edgebed.hosts.docker;

import com.github.dockerjava.api.model.Container;
import io.edgebed.hosts.Parallel;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds and removes what dead runs left behind, and nothing of a run that is alive. */
public final class Leftovers {
  /** How long a run that cannot be seen from here may have no running node and still be alive. */
  private static final Duration STARTING = Duration.ofMinutes(5);

  private Leftovers() {}

  /** A container that a dead run left. */
  public record Abandoned(String id, String name) {}

  /**
   * Removes one run's containers and folder. A sentry runs this when that run's process has died.
   *
   * @param arguments the run's label and its folder
   */
  public static void main(String[] arguments) throws IOException {
    try (DockerEngine engine = DockerEngine.connect()) {
      removeRun(engine, arguments[0]);
    } finally {
      Folders.delete(Path.of(arguments[1]));
    }
  }

  public static List<Abandoned> containers(DockerEngine engine) {
    Map<String, List<Container>> runs =
        engine.containers(Labels.OWNER).stream()
            .filter(
                container ->
                    container.getLabels().containsKey(Labels.RUN) && isNamedAsOurs(container))
            .collect(Collectors.groupingBy(container -> label(container, Labels.RUN)));
    return runs.values().stream()
        .filter(Leftovers::isDead)
        .flatMap(List::stream)
        .map(container -> new Abandoned(container.getId(), container.getNames()[0].substring(1)))
        .sorted(Comparator.comparing(Abandoned::name))
        .toList();
  }

  public static void remove(DockerEngine engine, List<Abandoned> containers) {
    Parallel.forEach(containers, container -> engine.remove(container.id()));
  }

  /** This user's temporary folders of dead runs. */
  public static List<Path> folders() throws IOException {
    return Folders.abandoned();
  }

  public static void remove(Path folder) throws IOException {
    Folders.delete(folder);
  }

  static void removeRun(DockerEngine engine, String run) {
    // A request to create one may still have been under way at the first look.
    for (int look = 0; look < 2; look++) {
      Parallel.forEach(
          engine.containers(Labels.RUN + "=" + run).stream()
              .filter(Leftovers::isNamedAsOurs)
              .toList(),
          container -> engine.remove(container.getId()));
    }
  }

  /** An image committed from one of our containers hands its labels on to the user's own. */
  private static boolean isNamedAsOurs(Container container) {
    String prefix = "/" + Fleet.namePrefix(label(container, Labels.RUN));
    return container.getNames() != null
        && Arrays.stream(container.getNames()).anyMatch(name -> name.startsWith(prefix));
  }

  private static boolean isDead(List<Container> run) {
    return switch (Owner.fateOf(label(run.get(0), Labels.OWNER))) {
      case ALIVE -> false;
      case DEAD -> true;
      case OUT_OF_SIGHT -> run.stream().noneMatch(Leftovers::showsLife);
    };
  }

  private static boolean showsLife(Container container) {
    boolean young =
        Instant.ofEpochSecond(container.getCreated()).plus(STARTING).isAfter(Instant.now());
    return young
        || (label(container, Labels.KIND).equals(Labels.NODE)
            && List.of("running", "paused").contains(container.getState()));
  }

  private static String label(Container container, String name) {
    return container.getLabels().getOrDefault(name, "");
  }
}
