package io.edgebed.cli;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.scenario.KeyCatalogue;
import io.edgebed.schemes.Presets;
import io.edgebed.schemes.placement.PlacementPolicy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Tries the user's jars at once, so that a mistake in one is explained and names it. */
final class Plugins {
  private static final String SERVICES = "META-INF/services/";

  private Plugins() {}

  static void check(List<Path> jars) {
    if (jars.isEmpty()) {
      return;
    }
    // Some of the jars may be the libraries of the others.
    if (jars.stream().mapToInt(Plugins::loadServices).sum() == 0) {
      throw refuse(
          jars.get(0),
          "it adds nothing. List your class in the jar's "
              + SERVICES
              + PlacementPolicy.class.getName()
              + ", or the like for another axis.");
    }
    try {
      Objects.requireNonNull(KeyCatalogue.all());
      Objects.requireNonNull(Presets.known());
    } catch (ExceptionInInitializerError e) {
      throw refuse(
          jars.get(0), String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
    }
  }

  private static int loadServices(Path jar) {
    try (var file = new JarFile(jar.toFile())) {
      List<String> services =
          file.stream()
              .map(JarEntry::getName)
              .filter(name -> name.startsWith(SERVICES + "io.edgebed."))
              .map(name -> name.substring(SERVICES.length()))
              .toList();
      for (String service : services) {
        ServiceLoader.load(Class.forName(service, false, Plugins.class.getClassLoader()))
            .forEach(Objects::requireNonNull);
      }
      return services.size();
    } catch (IOException e) {
      throw refuse(jar, "this is not a readable jar (" + e.getMessage() + "). Build it again.");
    } catch (ClassNotFoundException e) {
      throw refuse(
          jar,
          "Edgebed has no interface "
              + e.getMessage()
              + ". Check the file's name in "
              + SERVICES
              + ".");
    } catch (UnsupportedClassVersionError e) {
      throw refuse(
          jar, "it is built for a later Java than this one. Compile it with --release 17.");
    } catch (ServiceConfigurationError | LinkageError e) {
      throw refuse(
          jar,
          e.getMessage()
              + (e.getCause() == null ? "" : " (" + e.getCause() + ")")
              + ". A listed class must be public, with a public constructor that takes nothing; give any library that it needs with --plugin too.");
    }
  }

  private static BadInputException refuse(Path jar, String problem) {
    return new BadInputException(Location.of(jar.toString()), problem);
  }
}
