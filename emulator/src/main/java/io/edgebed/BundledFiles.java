package io.edgebed;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.Suggestions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The topologies and scenarios that come with Edgebed, which users name without a path. */
public enum BundledFiles {
  TOPOLOGIES("topologies", "topology"),
  SCENARIOS("scenarios", "scenario");

  private static final Pattern DATA_FILE = Pattern.compile("(.+)\\.(gml|graphml|csv|json|ya?ml)");

  private final String folder;
  private final String kind;

  BundledFiles(String folder, String kind) {
    this.folder = folder;
    this.kind = kind;
  }

  /** The bundled files by name, in alphabetical order. */
  public Map<String, Path> all() {
    Map<String, Path> files = new TreeMap<>();
    Path directory = Installation.home().resolve(folder);
    if (!Files.isDirectory(directory)) {
      return files;
    }
    try (Stream<Path> entries = Files.list(directory)) {
      for (Path file : entries.sorted().toList()) {
        Matcher name = DATA_FILE.matcher(file.getFileName().toString());
        if (name.matches()) {
          files.put(name.group(1), file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot list " + directory + ": " + e.getMessage(), e);
    }
    return files;
  }

  /** The user's own file of that name if there is one, and otherwise the bundled one. */
  public Path resolve(String nameOrPath) {
    return resolve(nameOrPath, Path.of(""));
  }

  /**
   * The same, with a relative path taken from the given folder.
   *
   * @throws BadInputException if a bare name is neither, with the name that was probably meant
   */
  public Path resolve(String nameOrPath, Path base) {
    Location location = Location.of(nameOrPath);
    Path own = BadInputException.at(location, "not a file name", () -> base.resolve(nameOrPath));
    if (Files.exists(own) && !Files.isDirectory(own)) {
      return own;
    }
    Map<String, Path> bundled = all();
    for (Map.Entry<String, Path> entry : bundled.entrySet()) {
      if (nameOrPath.equalsIgnoreCase(entry.getKey())
          || nameOrPath.equals(entry.getValue().getFileName().toString())) {
        return entry.getValue();
      }
    }
    if (nameOrPath.contains("/") || nameOrPath.contains(".") || Files.isDirectory(own)) {
      // Whoever reads the path says what is wrong with it.
      return own;
    }
    throw new BadInputException(
        location,
        "no such file or bundled " + kind + ". " + Suggestions.hint(nameOrPath, bundled.keySet()));
  }
}
