package io.edgebed.scenario;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import java.util.List;

/** A part of a YAML document that remembers where it was written. Scalars stay text. */
sealed interface YamlValue {
  Location location();

  /** The text of a single value. */
  default String text(String what) {
    throw new BadInputException(location(), what + ": expected one value, found " + kind() + ".");
  }

  /** The items of a list. */
  default List<YamlValue> items(String what) {
    throw new BadInputException(
        location(), what + ": expected a list, with '- ' before each item; found " + kind() + ".");
  }

  /** The entries of a mapping, in the order written. */
  default List<Entry> entries(String what) {
    throw new BadInputException(
        location(), what + ": expected lines of the form 'key: value', found " + kind() + ".");
  }

  String kind();

  /** One key and its value. The name is folded by {@link KeyCatalogue#fold}. */
  record Entry(String name, Location location, YamlValue value) {}

  /** A single value; empty if the user wrote none. */
  record Scalar(String value, Location location) implements YamlValue {
    @Override
    public String text(String what) {
      if (value.isEmpty()) {
        throw new BadInputException(
            location, what + ": the value is missing. Give one, or remove the line.");
      }
      return value;
    }

    @Override
    public List<YamlValue> items(String what) {
      return value.isEmpty() ? List.of() : List.of(this);
    }

    @Override
    public List<Entry> entries(String what) {
      return value.isEmpty() ? List.of() : YamlValue.super.entries(what);
    }

    @Override
    public String kind() {
      return "'" + (value.length() > 60 ? value.substring(0, 60) + "..." : value) + "'";
    }
  }

  /** A list. */
  record Sequence(List<YamlValue> values, Location location) implements YamlValue {
    @Override
    public List<YamlValue> items(String what) {
      return values;
    }

    @Override
    public String kind() {
      return "a list";
    }
  }

  /** Keys and their values. */
  record Mapping(List<Entry> values, Location location) implements YamlValue {
    @Override
    public List<Entry> entries(String what) {
      return values;
    }

    @Override
    public String kind() {
      return "a section with keys";
    }
  }
}
