package io.edgebed.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.edgebed.Installation;
import io.edgebed.schemes.settings.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Keeps docs/scenario-keys.md equal to the keys themselves. CONTRIBUTING.md says how to rewrite it.
 */
class KeyReferenceTest {
  private static final Path PAGE = Installation.home().resolve("docs/scenario-keys.md");

  private static final String INTRODUCTION =
      """
      # Scenario keys

      Every key that a [scenario](scenarios.md) can set. `./edgebed list keys` prints the same, with those of your plugins.
      Durations, rates and sizes carry their [unit](scenarios.md#values). A key marked * can also be set for one scheme alone.
      The sections `backbone` and `access` take [link settings](scenarios.md#links).
      """;

  @Test
  void theReferenceListsEveryKeyAsItIs() throws IOException {
    var page = new StringBuilder(INTRODUCTION);
    String section = null;
    for (Key<?> key : KeyCatalogue.all()) {
      if (LinkKeys.SECTIONS.stream().anyMatch(links -> links.keys().contains(key))) {
        continue;
      }
      if (!KeyCatalogue.sectionOf(key).equals(section)) {
        section = KeyCatalogue.sectionOf(key);
        page.append("\n## ").append(section.isEmpty() ? "Top level" : section).append("\n\n");
        page.append("| Key | Type | Default | Meaning |\n| --- | --- | --- | --- |\n");
      }
      String name = "`" + key.path() + "`" + (KeyCatalogue.isShared(key) ? "" : " *");
      String fallback =
          key.defaultText() == null || key.defaultText().isEmpty()
              ? ""
              : "`" + key.defaultText().replace("\n", ", ") + "`";
      page.append(
          Stream.of(name, key.type().description(), fallback, key.help())
              .map(cell -> cell.replace("|", "\\|"))
              .collect(Collectors.joining(" | ", "| ", " |\n")));
    }
    if (Boolean.getBoolean("edgebed.rewrite")) {
      Files.writeString(PAGE, page);
    }
    assertEquals(page.toString(), Files.readString(PAGE));
  }
}
