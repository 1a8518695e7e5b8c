package io.edgebed;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** This copy of Edgebed: its version, and the folder with its bundled files. */
public final class Installation {
  private Installation() {}

  /** The folder that holds the launcher, {@code topologies} and {@code scenarios}. */
  public static Path home() {
    return Path.of(System.getProperty("edgebed.home", "."));
  }

  /** The jars that the launcher has added to the class path for {@code --plugin}. */
  public static List<Path> plugins() {
    return Arrays.stream(System.getenv().getOrDefault("EDGEBED_PLUGINS", "").split(":", -1))
        .filter(jar -> !jar.isEmpty())
        .map(Path::of)
        .toList();
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Installation.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
