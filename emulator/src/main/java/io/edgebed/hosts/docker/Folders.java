package io.edgebed.hosts.docker;

import io.edgebed.linux.UnixSocket;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;

/** The temporary folders of Docker runs, which only their user can enter. */
final class Folders {
  private static final String PREFIX = "edgebed-docker-";
  private static final String OWNER = "owner";

  /** Leaves room in a socket's path for the folder's name and its own. */
  private static final int LONGEST_PARENT = UnixSocket.LONGEST_PATH - 50;

  private Folders() {}

  static Path create() throws IOException {
    Path folder =
        Files.createTempDirectory(
            parent(),
            PREFIX,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    try {
      Files.writeString(folder.resolve(OWNER), Owner.mark());
      return folder;
    } catch (IOException e) {
      delete(folder);
      throw e;
    }
  }

  /** Makes a folder inside a private one, for containers to read as whichever user they run. */
  static Path createReadable(Path folder) throws IOException {
    return Files.setPosixFilePermissions(
        Files.createDirectory(folder), PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  static void makeReadable(Path file) throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
  }

  /** This user's folders whose process is known to have died. */
  static List<Path> abandoned() throws IOException {
    try (Stream<Path> all = Files.list(parent())) {
      return all.filter(folder -> folder.getFileName().toString().startsWith(PREFIX))
          .filter(Folders::isAbandoned)
          .toList();
    }
  }

  private static boolean isAbandoned(Path folder) {
    try {
      return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
          && Files.getOwner(folder).equals(Files.getOwner(Path.of("/proc/self")))
          && Owner.fateOf(Files.readString(folder.resolve(OWNER))) == Owner.Fate.DEAD;
    } catch (IOException notOurs) {
      return false;
    }
  }

  /** Follows no link. What is gone already is no error. */
  static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> entries = Files.list(path)) {
        for (Path entry : entries.toList()) {
          delete(entry);
        }
      } catch (NoSuchFileException gone) {
        return;
      }
    }
    Files.deleteIfExists(path);
  }

  private static Path parent() {
    Path usual = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
    return usual.toString().getBytes(StandardCharsets.UTF_8).length <= LONGEST_PARENT
        ? usual
        : Path.of("/tmp");
  }
}
