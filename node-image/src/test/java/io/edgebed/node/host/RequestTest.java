package io.edgebed.node.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class RequestTest {
  private static Optional<String> searched(String target) {
    return Request.get(target).parameter("q");
  }

  @Test
  void aParameterIsDecodedAsAFormEncodesIt() {
    assertEquals(Optional.of("a b&é?"), searched("/s?faq=no&q=a+b%26%C3%A9?&q=second"));
    assertEquals(Optional.of(""), searched("/s?q="));
    assertEquals(Optional.empty(), searched("/q=1"));
    assertThrows(IllegalArgumentException.class, () -> searched("/s?q=%zz"));
  }
}
