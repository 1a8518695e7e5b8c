package io.edgebed.hosts.docker;

import io.edgebed.Installation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * This process's class path, as a container sees it.
 *
 * @param core what every node needs, which goes into the image
 * @param rest all else, users' plugins among it, which is mounted beside it
 */
record ClassPath(List<Path> core, List<Path> rest) {
  private static final List<String> CORE =
      List.of(
          "io/edgebed/node/worker/",
          "io/edgebed/schemes/cdn/",
          "io/edgebed/units/",
          "io/netty/",
          "META-INF/native/libnetty",
          "com/sun/jna/",
          "com/fasterxml/jackson/annotation/",
          "com/fasterxml/jackson/core/",
          "com/fasterxml/jackson/databind/",
          "org/HdrHistogram/",
          "org/jgrapht/graph/",
          "org/jheaps/",
          "org/slf4j/",
          "org/xbill/");

  /** Large libraries that no node uses. Each container would still spend time on opening them. */
  private static final List<String> ORCHESTRATOR_ONLY =
      List.of(
          "META-INF/resources/webjars/",
          "com/github/dockerjava/",
          "com/google/",
          "org/apache/commons/compress/",
          "picocli/");

  static ClassPath ofThisProcess() throws IOException {
    List<Path> core = new ArrayList<>();
    List<Path> rest = new ArrayList<>();
    for (String name : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path entry = Path.of(name);
      if (name.isEmpty() || !Files.exists(entry)) {
        continue;
      }
      boolean plugin = Installation.plugins().contains(entry);
      if (!plugin && holdsAny(entry, CORE)) {
        core.add(entry);
      } else if (plugin || !holdsAny(entry, ORCHESTRATOR_ONLY)) {
        rest.add(entry);
      }
    }
    // The order in which a folder lists its jars must not change the image's tag.
    core.sort(Comparator.comparing(entry -> String.valueOf(entry.getFileName())));
    return new ClassPath(core, rest);
  }

  /**
   * Copies entries into a new folder, as jars.
   *
   * @return their names there, in the same order
   */
  static List<String> copy(List<Path> entries, Path folder) throws IOException {
    Folders.createReadable(folder);
    List<String> names = new ArrayList<>();
    for (Path entry : entries) {
      String plain =
          String.valueOf(entry.getFileName())
              .replaceFirst("\\.jar$", "")
              .replaceAll("[^\\w.-]", "_");
      String name = names.size() + "-" + plain + ".jar";
      if (Files.isDirectory(entry)) {
        pack(entry, folder.resolve(name));
      } else {
        Files.copy(entry, folder.resolve(name));
      }
      Folders.makeReadable(folder.resolve(name));
      names.add(name);
    }
    return names;
  }

  private static boolean holdsAny(Path entry, List<String> prefixes) throws IOException {
    if (Files.isDirectory(entry)) {
      return prefixes.stream().anyMatch(prefix -> Files.exists(entry.resolve(prefix)));
    }
    try (var jar = new ZipFile(entry.toFile())) {
      return jar.stream()
          .map(ZipEntry::getName)
          .anyMatch(name -> prefixes.stream().anyMatch(name::startsWith));
    }
  }

  private static void pack(Path folder, Path jar) throws IOException {
    try (var out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        var entry = new JarEntry(folder.relativize(file).toString());
        entry.setTime(0);
        out.putNextEntry(entry);
        Files.copy(file, out);
      }
    }
  }
}
