package io.edgebed.schemes.settings;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The values that a scenario gave, each with the place where it did so. Immutable. */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(Map.of());

  /** A value as it was written. */
  public record Given(String text, Location location) {}

  private final Map<String, Given> given;
  private final Map<String, Object> parsed = new ConcurrentHashMap<>();

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Settings(Map<String, Given> given) {
    this.given = Collections.unmodifiableMap(new LinkedHashMap<>(given));
  }

  /** Every value that was given, by key path. */
  @JsonValue
  public Map<String, Given> given() {
    return given;
  }

  /** The value of a key that has a default. */
  @SuppressWarnings("unchecked") // As in find.
  public <T> T get(Key<T> key) {
    Object known = parsed.get(key.path());
    if (known != null) {
      return (T) known;
    }
    return find(key).orElseThrow(() -> refuse(key, "this key is required. " + key.help()));
  }

  /** The given value, else the default, if the key has one. */
  @SuppressWarnings("unchecked") // A path belongs to one key, and so to one type.
  public <T> Optional<T> find(Key<T> key) {
    Object value = parsed.get(key.path());
    if (value == null) {
      String text = text(key);
      if (text == null) {
        return Optional.empty();
      }
      value =
          BadInputException.at(location(key), key.path(), () -> key.type().parser().apply(text));
      parsed.put(key.path(), value);
    }
    return Optional.of((T) value);
  }

  /** The given or default text of a key. */
  public @Nullable String text(Key<?> key) {
    Given value = given.get(key.path());
    return value == null ? key.defaultText() : value.text();
  }

  public Settings with(Key<?> key, String text) {
    return with(key.path(), new Given(text, Location.of("settings")));
  }

  public Settings with(String path, Given value) {
    return overriddenBy(new Settings(Map.of(path, value)));
  }

  public Settings overriddenBy(Settings others) {
    Map<String, Given> merged = new LinkedHashMap<>(given);
    merged.putAll(others.given);
    return new Settings(merged);
  }

  /** Where a key was set. */
  public Location location(Key<?> key) {
    Given value = given.get(key.path());
    return value == null ? Location.of("the scenario's defaults") : value.location();
  }

  /** An error that points at the line where a key was set. */
  public BadInputException refuse(Key<?> key, String problem) {
    return new BadInputException(location(key), key.path() + ": " + problem);
  }
}
