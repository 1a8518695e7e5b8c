package io.edgebed;

import java.nio.file.Path;
import java.util.Objects;

/** This copy of Edgebed: its version, and the folder with its bundled files. */
public final class Installation {
  private Installation() {}

  /** The folder that holds the launcher, {@code topologies} and {@code scenarios}. */
  public static Path home() {
    return Path.of(System.getProperty("edgebed.home", "."));
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Installation.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
