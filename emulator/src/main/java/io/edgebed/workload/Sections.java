package io.edgebed.workload;

import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.Settings;
import java.util.List;
import java.util.Objects;

/** Checks on groups of keys in which one turns the others on. */
final class Sections {
  private Sections() {}

  /** Refuses a key that would do nothing because its group's leader is not set. */
  static void requireLeader(Settings settings, Key<?> leader, List<Key<?>> group) {
    for (Key<?> key : group) {
      if (settings.given().containsKey(key.path())
          && settings.find(leader).isEmpty()
          && !Objects.equals(settings.text(key), key.defaultText())) {
        throw settings.refuse(key, "it has no effect without " + leader.path() + ". Set that too.");
      }
    }
  }
}
