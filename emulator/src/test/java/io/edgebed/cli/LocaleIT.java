package io.edgebed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocaleIT {
  /** The shell spells the name, since this JVM's own locale may not be able to. */
  private static final String SCRIPT =
      """
      name=$(printf 'a\\304\\237.csv')
      printf 'source,target,delay\\nI,i,1.5ms\\n' > "$name"
      printf 'time (s),title\\n0,Am\\303\\251lie\\n0.5,amelie\\n' > trace.csv
      "$0" run first-run --topology "$name" --set workload.file=trace.csv --only balanced --mode simulate --out "$1"
      """;

  @TempDir Path folder;

  private Launcher.Outcome run(String out, Map<String, String> environment) throws Exception {
    var builder =
        new ProcessBuilder("sh", "-c", SCRIPT, Launcher.command().get(0), out)
            .directory(folder.toFile());
    builder.environment().putAll(environment);
    return Launcher.run(builder);
  }

  @Test
  void resultsAreTheSameInAnAsciiAndATurkishLocale() throws Exception {
    Launcher.Outcome plain = run("plain", Map.of("LC_ALL", "C"));
    assertEquals(0, plain.status(), plain.err());
    assertTrue(Files.readString(folder.resolve("plain/sessions.csv")).contains(",Amélie,"));
    run("turkish", Map.of("EDGEBED_JAVA_OPTIONS", "-Duser.language=tr -Duser.country=TR"));
    for (String file : List.of("summary.json", "sessions.csv", "links.csv", "report.html")) {
      assertEquals(
          -1,
          Files.mismatch(folder.resolve("plain/" + file), folder.resolve("turkish/" + file)),
          file);
    }
  }
}
