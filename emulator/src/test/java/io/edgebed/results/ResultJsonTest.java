package io.edgebed.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class ResultJsonTest {
  /** Used nowhere else, since the mapper remembers the names that it has worked out. */
  private enum Word {
    INVALID
  }

  @Test
  void wordsAreTheSameInAProgramWithATurkishLocale() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertEquals("\"invalid\"", ResultJson.compact(Word.INVALID));
    } finally {
      Locale.setDefault(usual);
    }
  }
}
