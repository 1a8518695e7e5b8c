package io.edgebed.workload;

import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.cdn.TitleNames;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.units.BitRate;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A user's media files as titles. Each plays at its mean bit rate. */
final class MediaFiles {

  private static final int PROBE_SECONDS = 30;

  private MediaFiles() {}

  static List<Title> titles(List<String> files, Settings settings) {
    Optional<List<Duration>> lengths = settings.find(Catalogue.FILE_LENGTHS);
    if (files.isEmpty()) {
      throw settings.refuse(Catalogue.FILES, "name at least one file, or remove the key.");
    }
    if (lengths.isPresent() && lengths.get().size() != files.size()) {
      throw settings.refuse(
          Catalogue.FILE_LENGTHS,
          "give one length for each of the "
              + files.size()
              + " files, not "
              + lengths.get().size()
              + ".");
    }
    List<Title> titles = new ArrayList<>();
    List<String> names = TitleNames.labels(files.stream().map(MediaFiles::stem).toList());
    for (int id = 0; id < files.size(); id++) {
      Path file = Path.of(files.get(id)).toAbsolutePath();
      long bytes = file.toFile().length();
      if (!Files.isRegularFile(file) || !Files.isReadable(file) || bytes == 0) {
        throw settings.refuse(Catalogue.FILES, file + " is not a readable file with content.");
      }
      double seconds =
          lengths.isPresent() ? lengths.get().get(id).toNanos() / 1e9 : probe(file, settings);
      var rate = new BitRate(Math.max(1, Math.round(8 * (bytes / seconds))));
      titles.add(
          new Title(id, names.get(id), bytes, rate, 0, file.toString(), stem(files.get(id))));
    }
    return List.copyOf(titles);
  }

  /** "My Film.mp4" gives "My Film". */
  private static String stem(String file) {
    return String.valueOf(Path.of(file).getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  /** Asks ffprobe how many seconds a file plays. A playlist may not lead it onto the network. */
  private static double probe(Path file, Settings settings) {
    String cure = " Give the lengths in " + Catalogue.FILE_LENGTHS.path() + ", as in [90s].";
    Process process;
    try {
      process =
          new ProcessBuilder(
                  "ffprobe",
                  "-v",
                  "quiet",
                  "-protocol_whitelist",
                  "file",
                  "-show_entries",
                  "format=duration",
                  "-of",
                  "default=noprint_wrappers=1:nokey=1",
                  "file:" + file)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      throw settings.refuse(
          Catalogue.FILES,
          "ffprobe, which is part of ffmpeg, is not installed to time the files." + cure);
    }
    String unknown = "ffprobe cannot tell how long " + file + " plays." + cure;
    try {
      String printed =
          process.waitFor(PROBE_SECONDS, TimeUnit.SECONDS)
              ? new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip()
              : "";
      if (!printed.matches("\\d+\\.\\d+") || Double.parseDouble(printed) == 0) {
        throw settings.refuse(Catalogue.FILES, unknown);
      }
      return Double.parseDouble(printed);
    } catch (IOException e) {
      throw settings.refuse(Catalogue.FILES, unknown);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw settings.refuse(Catalogue.FILES, unknown);
    } finally {
      process.destroyForcibly();
    }
  }
}
