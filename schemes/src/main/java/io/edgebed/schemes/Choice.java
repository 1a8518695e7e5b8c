package io.edgebed.schemes;

import io.edgebed.schemes.settings.Key;
import java.util.List;

/** Something that a scenario picks by name. Implementations hold no state of a run. */
public interface Choice {
  /** The name in scenario files: lower case, with hyphens. */
  String name();

  /** One sentence for lists and the reference. */
  String description();

  /** The scenario keys that this choice reads. */
  default List<Key<?>> keys() {
    return List.of();
  }
}
