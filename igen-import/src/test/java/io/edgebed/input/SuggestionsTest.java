package io.edgebed.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
  private static final List<String> KNOWN = List.of("seed", "titles", "topology");

  @Test
  void namesTheClosestMatch() {
    assertEquals("Did you mean 'topology'?", Suggestions.hint("Topolgy", KNOWN));
    assertEquals("Did you mean 'seed'?", Suggestions.hint("sede", KNOWN));
  }

  @Test
  void listsTheChoicesWhenNoneIsClose() {
    assertEquals("Expected one of: seed, titles, topology.", Suggestions.hint("zebra", KNOWN));
  }
}
