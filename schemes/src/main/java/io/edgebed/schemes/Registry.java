package io.edgebed.schemes;

import io.edgebed.input.Suggestions;
import io.edgebed.schemes.settings.ValueType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;

/** The known choices of one kind, by name. */
public final class Registry<T extends Choice> {
  private final String kind;
  private final SortedMap<String, T> byName = new TreeMap<>();

  public Registry(String kind, Iterable<? extends T> choices) {
    this.kind = kind;
    for (T choice : choices) {
      T rival = byName.put(choice.name(), choice);
      if (rival != null) {
        throw new IllegalStateException(
            rival.getClass().getName()
                + " and "
                + choice.getClass().getName()
                + " both take the "
                + kind
                + " name '"
                + choice.name()
                + "'");
      }
    }
  }

  /** The providers of a service on the class path. */
  public static <T extends Choice> Registry<T> load(String kind, Class<T> service) {
    return new Registry<>(kind, ServiceLoader.load(service));
  }

  /** The choice of that name, in any letter case; an unknown name gets a suggestion. */
  public T get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no "
                        + kind
                        + " '"
                        + name
                        + "'. "
                        + Suggestions.hint(name, byName.keySet())));
  }

  public Optional<T> find(String name) {
    return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)));
  }

  /** Every choice, in order of name. */
  public List<T> all() {
    return List.copyOf(byName.values());
  }

  /** The type of a key that picks one of these. */
  public ValueType<T> asValueType() {
    return ValueType.of(String.join(", ", byName.keySet()), this::get);
  }
}
