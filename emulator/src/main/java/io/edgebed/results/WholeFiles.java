package io.edgebed.results;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;

/** Writes files so that a reader finds the old one or the new one, whenever the writer dies. */
public final class WholeFiles {
  /** Starts the name of whatever is still being written. */
  static final String PARTIAL = ".partial-";

  private static final int BUFFER_CHARS = 1 << 16;

  private WholeFiles() {}

  /** What goes into a file. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Creates or replaces a file, in UTF-8. */
  public static void replace(Path file, Content content) throws IOException {
    Path partial = file.resolveSibling(partialName());
    try {
      write(partial, content);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  static String partialName() {
    return PARTIAL + UUID.randomUUID();
  }

  /** Writes a file in place, and waits until the disk has it. */
  static void write(Path file, Content content) throws IOException {
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8),
            BUFFER_CHARS)) {
      content.writeTo(out);
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(false);
    }
  }

  /** Deletes a file or a folder with all in it, if it exists. Symbolic links are not followed. */
  static void delete(Path path) throws IOException {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> all = Files.walk(path)) {
        for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(each);
        }
      }
    }
  }

  /** The same failure, with a message that names the file and the cause. */
  public static IOException cannotWrite(Path file, IOException failure) {
    return new IOException("cannot write " + file + ": " + cause(failure), failure);
  }

  static String cause(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    return failure instanceof FileSystemException named && named.getReason() != null
        ? named.getReason()
        : String.valueOf(failure.getMessage());
  }
}
