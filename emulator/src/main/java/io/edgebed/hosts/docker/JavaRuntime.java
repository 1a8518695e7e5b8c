package io.edgebed.hosts.docker;

import io.edgebed.RunFailedException;
import io.edgebed.scenario.HostKeys;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A small copy of the running Java, with the system libraries that it needs. */
final class JavaRuntime {
  /** Where it lies in the image. */
  static final String HOME = "/opt/java";

  /** What nodes use, and what a plugin is likely to. Newer releases have merged jdk.random away. */
  static final List<String> MODULES =
      Stream.of(
              "java.base",
              "java.logging",
              "java.management",
              "java.sql",
              "jdk.net",
              "jdk.random",
              "jdk.unsupported")
          .filter(module -> ModuleFinder.ofSystem().find(module).isPresent())
          .toList();

  private static final Pattern LIBRARY = Pattern.compile("(?m)^\\s+(?:\\S+ => )?(/.+) \\(0x");

  /** Native libraries inside jars may name these, though the JVM itself does not. */
  private static final List<String> BESIDE_LIBC =
      List.of("libdl.so.2", "librt.so.1", "libpthread.so.0");

  private JavaRuntime() {}

  /** Writes the runtime and its libraries under what will be an image's root. */
  static void install(Path root) throws IOException {
    Path jlink = Path.of(System.getProperty("java.home"), "bin", "jlink");
    if (!Files.isExecutable(jlink)) {
      throw new RunFailedException(
          "the node image is made with jlink, which this Java lacks. Install a JDK (Debian: 'apt install default-jdk-headless'), or name an image in "
              + HostKeys.NODE_IMAGE.path()
              + ".");
    }
    Path home = root.resolve(HOME.substring(1));
    String compression = Runtime.version().feature() >= 21 ? "zip-6" : "2";
    run(
        List.of(
            jlink.toString(),
            "-J-XX:TieredStopAtLevel=1",
            "-J-XX:+UseSerialGC",
            "--add-modules",
            String.join(",", MODULES),
            "--no-header-files",
            "--no-man-pages",
            "--strip-java-debug-attributes",
            "--compress=" + compression,
            "--output",
            home.toString()));
    for (Path library : libraries(home)) {
      Path copy = root.resolve(library.toString().substring(1));
      Files.createDirectories(copy.getParent());
      Files.copy(library, copy, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static Set<Path> libraries(Path home) throws IOException {
    List<String> command = new ArrayList<>(List.of("ldd", home.resolve("bin/java").toString()));
    try (Stream<Path> files = Files.walk(home)) {
      files.map(Path::toString).filter(file -> file.endsWith(".so")).forEach(command::add);
    }
    Set<Path> libraries = new TreeSet<>();
    LIBRARY
        .matcher(run(command))
        .results()
        .map(found -> Path.of(found.group(1)).normalize())
        .filter(library -> !library.startsWith(home))
        .forEach(libraries::add);
    for (Path library : List.copyOf(libraries)) {
      if (library.endsWith("libc.so.6")) {
        BESIDE_LIBC.stream()
            .map(library::resolveSibling)
            .filter(Files::exists)
            .forEach(libraries::add);
      }
    }
    return libraries;
  }

  private static String run(List<String> command) throws IOException {
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("LD_LIBRARY_PATH");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command.get(0) + " failed: " + output.strip());
    }
    return output;
  }
}
