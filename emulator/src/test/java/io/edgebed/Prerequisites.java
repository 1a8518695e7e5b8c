package io.edgebed;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What a test needs of the machine. Lacking it skips the test for a user, and fails it in CI. */
public final class Prerequisites {
  private Prerequisites() {}

  /** Goes on only if the condition holds. */
  public static void require(boolean met, String whyNot) {
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      assertTrue(met, whyNot);
    }
    assumeTrue(met, whyNot);
  }

  /** Goes on only if every program is on the PATH. */
  public static void requirePrograms(String... programs) {
    for (String program : programs) {
      require(
          Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
              .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
          program + " is not installed");
    }
  }
}
