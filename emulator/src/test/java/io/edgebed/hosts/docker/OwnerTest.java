package io.edgebed.hosts.docker;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

@org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
class OwnerTest {
  private static String markWith(int word, String value) throws IOException {
    String[] words = Owner.mark().split(" ");
    words[word] = value;
    return String.join(" ", words);
  }

  @Test
  void thisProcessIsAlive() throws IOException {
    assertEquals(Owner.Fate.ALIVE, Owner.fateOf(Owner.mark()));
  }

  @Test
  void aReusedProcessIdOrAnEarlierBootIsDead() throws IOException {
    assertEquals(Owner.Fate.DEAD, Owner.fateOf(markWith(4, "0")));
    assertEquals(Owner.Fate.DEAD, Owner.fateOf(markWith(1, "another-boot")));
  }

  @Test
  void whatCannotBeSeenOrReadIsNeverCalledDead() throws IOException {
    for (String mark : List.of(markWith(2, "pid:[1]"), markWith(0, "2"), markWith(3, "x"), "")) {
      assertEquals(Owner.Fate.OUT_OF_SIGHT, Owner.fateOf(mark), mark);
    }
  }
}
