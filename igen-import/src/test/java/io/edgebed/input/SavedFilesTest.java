package io.edgebed.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.topology.format.Export;
import io.edgebed.topology.format.TopologyFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A link list gives the same network however it was saved. */
@Isolated
class SavedFilesTest {
  private static final String CLEAN =
      """
      source,target,bandwidth,delay,loss,queue
      zürich,lon,2.5Gbit/s,1500µs,0.1%,1.5MB
      lon,ams,100Mbit/s,4ms,,
      """;

  @TempDir private Path folder = Path.of("");

  private String read(byte[] bytes) throws IOException {
    return Export.JSON.text(TopologyFiles.read(Files.write(folder.resolve("links.csv"), bytes)));
  }

  private String read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void inAnyEncoding(String charset) throws IOException {
    assertEquals(read(CLEAN), read(CLEAN.getBytes(charset)));
  }

  static Stream<String> layouts() {
    return Stream.of(
        "\uFEFF" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r'),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",", " ,\u00A0"),
        CLEAN.replace("\n", "\n\n,,,,,\n# a remark\n"),
        "Our backbone, 2024\n\n" + CLEAN,
        "sep=;\n" + CLEAN.replace(',', ';'),
        CLEAN.replace("source,target,bandwidth,delay", "\"Source\",TARGET,Bandwidth,Delay"),
        CLEAN
            .replace("bandwidth,delay", "Bandwidth (Mbit/s),delay_ms")
            .replace("100Mbit/s,4ms", "100,4"),
        CLEAN.replace("4ms,,", "4ms").strip());
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void inAnyLayout(String text) throws IOException {
    assertEquals(read(CLEAN), read(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void underAnyLocale(String tag) throws IOException {
    String expected = read(CLEAN);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertEquals(expected, read(CLEAN.replace("bandwidth", "BANDWIDTH").replace("Mbit", "MBIT")));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void withAStrayByteOrADeclaredEncoding() throws IOException {
    byte[] pasted = (CLEAN + "ams,li?ge").getBytes(StandardCharsets.UTF_8);
    pasted[pasted.length - 3] = (byte) 0xe8;
    assertEquals(read(CLEAN + "ams,liège"), read(pasted));
    String xml =
        "<?xml version='1.0' encoding='windows-1251'?><graphml><graph><node id='Київ'/></graph></graphml>";
    assertTrue(read(xml.getBytes("windows-1251")).contains("Київ"));
  }

  @Test
  void gzippedButNotBeyondTheLimit() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write((CLEAN + "\n".repeat(100_000)).getBytes(StandardCharsets.UTF_8));
    }
    assertEquals(read(CLEAN), read(bytes.toByteArray()));
    var refusal =
        assertThrows(
            BadInputException.class, () -> TextFile.read(folder.resolve("links.csv"), 1000));
    assertTrue(refusal.problem().contains("limit of 1KB"));
  }

  @Test
  void aPlainDecimalPointSettlesTheOthersAmongSemicolons() throws IOException {
    String text = "source,target,delay_ms\na,b,1.500\nb,c,0.25";
    assertEquals(read(text), read(text.replace(',', ';')));
  }

  @Test
  void whatCannotBeReadSafelyIsRefused() {
    Map.of(
            "PK\3\4", "workbook",
            "source,target,delay\na,b,1,5ms", "has no heading",
            "source;target;delay_ms\na;b;1,5\nb;c;1.500", "may mark thousands",
            "source;target;bandwidth_mbps\na;b;100\nb;c;1.500", "semicolons, so the point",
            "source,target\n\"a,b", "never closed",
            " \n", "empty")
        .forEach(
            (text, cause) -> {
              String problem = assertThrows(BadInputException.class, () -> read(text)).problem();
              assertTrue(problem.contains(cause), problem);
            });
  }

  @Test
  void writingReplacesAFileAndLeavesNothingElse() throws IOException {
    Path file = folder.resolve("new/notes.txt");
    TextFile.write(file, "old");
    assertThrows(IOException.class, () -> TextFile.write(file, "\uD83D"));
    assertEquals("old", TextFile.read(file));
    TextFile.write(file, "new");
    assertEquals("new", TextFile.read(file));
    try (Stream<Path> files = Files.list(folder.resolve("new"))) {
      assertEquals(List.of(file), files.toList());
    }
    var missing =
        assertThrows(BadInputException.class, () -> TextFile.read(folder.resolve("new/note.txt")));
    assertTrue(missing.problem().contains("Did you mean 'notes.txt'"));
  }
}
