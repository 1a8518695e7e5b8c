package io.edgebed.node.client;

import io.edgebed.node.Node;
import io.edgebed.node.host.Payload;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Writes what a viewer plays to a file or a named pipe. A thread of its own does the writing, so a
 * slow reader or disk never holds up the node.
 */
final class PlayerOutput {
  private final Viewer viewer;
  private final Node node;
  private final BlockingQueue<Optional<Payload>> played = new LinkedBlockingQueue<>();
  private final Thread writer = new Thread(this::write, "player output");
  private volatile boolean opened;
  private volatile @Nullable String problem;
  private @Nullable Path path;

  private PlayerOutput(Node node, Viewer viewer) {
    this.node = node;
    this.viewer = viewer;
  }

  /** Gives a new viewer an output, if the scenario asks for one. */
  static void attach(Node node, Viewer viewer) {
    Optional<String> pattern = node.deployment().settings().find(PlayerKeys.OUTPUT);
    if (pattern.isPresent() && viewer.viewing().id() < node.setting(PlayerKeys.OUTPUT_VIEWINGS)) {
      var output = new PlayerOutput(node, viewer);
      viewer.onPlayed(content -> output.add(pattern.get(), content));
      viewer.onEnd(() -> output.played.add(Optional.empty()));
      node.onEnd(output::finish);
    }
  }

  /** The name waits for the first bytes, as the viewer may switch to another rendition. */
  private void add(String pattern, Payload content) {
    if (path == null) {
      path =
          Path.of(
              pattern
                  .replace("{scheme}", node.deployment().scheme().name())
                  .replace("{title}", viewer.title().name())
                  .replace("{viewing}", Integer.toString(viewer.viewing().id())));
      writer.setDaemon(true);
      writer.start();
    }
    played.add(Optional.of(content));
  }

  private void write() {
    Path target = Objects.requireNonNull(path);
    boolean pipe = isPipe(target);
    try (OutputStream out =
        pipe ? Files.newOutputStream(target, StandardOpenOption.WRITE) : create(target)) {
      opened = true;
      for (var next = played.take(); next.isPresent(); next = played.take()) {
        Payload content = next.get();
        for (long done = 0; done < content.length(); done += 1 << 16) {
          out.write(content.slice(done, Math.min(1 << 16, content.length() - done)).toBytes());
        }
      }
    } catch (IOException | UncheckedIOException | InterruptedException e) {
      // A player at the other end of a pipe may be closed whenever its user likes.
      if (!pipe || !opened) {
        problem = e.toString();
      }
    }
  }

  private static boolean isPipe(Path target) {
    return Files.exists(target) && !Files.isRegularFile(target) && !Files.isDirectory(target);
  }

  /** Never replaces a file: after film.mp4 come film-2.mp4 and so on. */
  private static OutputStream create(Path target) throws IOException {
    Path folder = target.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    String name = String.valueOf(target.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    Path free = target;
    for (int copy = 2; ; copy++) {
      try {
        return Files.newOutputStream(free, StandardOpenOption.CREATE_NEW);
      } catch (FileAlreadyExistsException e) {
        free = target.resolveSibling(name.substring(0, dot) + "-" + copy + name.substring(dot));
      }
    }
  }

  /** Waits for the writer. A reader that plays in real time may still be a whole title behind. */
  private void finish() {
    long patience = node.setting(PlayerKeys.PATIENCE).toMillis();
    try {
      writer.join(patience);
      if (opened) {
        writer.join(patience + viewer.title().nanosOf(viewer.title().bytes()) / 1_000_000);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (problem != null || writer.isAlive()) {
      node.recorder().count("output_failures", 1);
      System.err.printf(
          "warning: %s: viewing %d was not written in full to %s: %s%n",
          PlayerKeys.OUTPUT.path(),
          viewer.viewing().id(),
          path,
          Objects.requireNonNullElse(problem, "nothing is reading it"));
    }
  }
}
