package io.edgebed.hosts.docker;

import io.edgebed.RunFailedException;
import io.edgebed.node.host.Payload;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.units.ByteSize;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The catalogue as files, for an origin that is a user's web server. */
final class TitleFiles {
  private static final int BLOCK = 1 << 20;

  private final Fleet fleet;
  private List<Title> written = List.of();
  private @Nullable Path folder;

  TitleFiles(Fleet fleet) {
    this.fleet = fleet;
  }

  /** A folder with a file for each title. It replaces that of any other catalogue. */
  Path folderOf(List<Title> titles) {
    try {
      if (folder != null && written.equals(titles)) {
        return folder;
      }
      if (folder != null) {
        Folders.delete(folder);
      }
      written = List.of();
      Path fresh = Folders.createReadable(fleet.newPath("titles"));
      folder = fresh;
      long bytes = titles.stream().mapToLong(Title::bytes).sum();
      if (bytes > Files.getFileStore(fresh).getUsableSpace()) {
        throw new IOException("the disk has no room for " + new ByteSize(bytes));
      }
      for (Title title : titles) {
        write(title, fresh.resolve(title.name()));
      }
      written = titles;
      return fresh;
    } catch (IOException | UncheckedIOException e) {
      throw new RunFailedException(
          "cannot write the titles for the origin's image: "
              + e.getMessage()
              + ". Make the catalogue smaller, or set EDGEBED_JAVA_OPTIONS=-Djava.io.tmpdir=DIR.",
          e);
    }
  }

  private static void write(Title title, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      for (long done = 0; done < title.bytes(); done += BLOCK) {
        out.write(Payload.of(title, done, Math.min(BLOCK, title.bytes() - done)).toBytes());
      }
    }
    Folders.makeReadable(file);
  }
}
