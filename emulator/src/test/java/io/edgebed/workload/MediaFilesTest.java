package io.edgebed.workload;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.input.BadInputException;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.units.BitRate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MediaFilesTest {
  private static Settings naming(Path... files) {
    return Settings.DEFAULTS.with(
        Catalogue.FILES, Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
  }

  private static void assertRefused(Settings settings, String cure) {
    String message =
        assertThrows(BadInputException.class, () -> Catalogue.titles(settings, 1)).getMessage();
    assertTrue(String.valueOf(message).contains(cure), message);
  }

  @Test
  void aFilePlaysAtItsMeanRateUnderItsOwnName(@TempDir Path folder) throws IOException {
    Path first = Files.write(folder.resolve("Ete 1.mp4"), new byte[5000]);
    Path second = Files.write(folder.resolve("ete_1.ts"), new byte[100]);
    List<Title> titles =
        Catalogue.titles(naming(first, second).with(Catalogue.FILE_LENGTHS, "2s\n1s"), 1);
    assertEquals(List.of("ete-1", "ete-1-2"), titles.stream().map(Title::name).toList());
    assertEquals(new BitRate(20_000), titles.get(0).bitRate());
    assertEquals(first.toString(), titles.get(0).file());
  }

  @Test
  void whatCannotBePlayedIsRefusedWithACure(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("notes.mp4"), "no video");
    assertRefused(naming(text), "catalogue.file_lengths");
    assertRefused(
        naming(Files.createFile(folder.resolve("empty.mp4"))), "not a readable file with content");
    assertRefused(naming(folder), "not a readable file with content");
    assertRefused(naming(text).with(Catalogue.FILE_LENGTHS, "1s\n2s"), "one length for each");
    assertRefused(Settings.DEFAULTS.with(Catalogue.FILE_LENGTHS, "1s"), "catalogue.files");
  }
}
