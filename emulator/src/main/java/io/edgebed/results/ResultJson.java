package io.edgebed.results;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The JSON of results: keys with underscores, whole numbers with no point, and null for NaN. */
public final class ResultJson {
  private static final double LARGEST_EXACT = 0x1p53;
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          // Java's own digits differ between its versions.
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          // Jackson's own lower-casing follows the locale, and Turkish has another i.
          .enumNamingStrategy(name -> name.toLowerCase(Locale.ROOT))
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .addModule(
              new SimpleModule()
                  .addSerializer(Double.class, new PlainNumbers())
                  .addSerializer(double.class, new PlainNumbers()))
          .build();

  private ResultJson() {}

  /** Indented, with a line feed at the end. */
  public static String pretty(Object value) {
    var printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator(""))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    try {
      return MAPPER.writer(printer).writeValueAsString(value) + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  public static String compact(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Reads a file of the current format.
   *
   * @param cure what to do if it is damaged
   */
  static <T extends Record> T read(Path file, Class<T> type, String cure) {
    try {
      JsonNode tree = MAPPER.readTree(Files.readAllBytes(file));
      JsonNode format = tree.path("format");
      if (format.isInt() && format.intValue() > Manifest.FORMAT) {
        throw new BadInputException(
            Location.of(file.toString()),
            "this is format "
                + format
                + ", and this Edgebed reads "
                + Manifest.FORMAT
                + ". Use a newer one.");
      }
      if (!format.isInt()) {
        throw damaged(file, 0, "it has no 'format'", cure);
      }
      T value = MAPPER.treeToValue(tree, type);
      String lacking = firstMissing(value);
      if (lacking != null) {
        throw damaged(file, 0, "it has no '" + lacking + "'", cure);
      }
      return value;
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
      throw damaged(file, line, "it is not the JSON that Edgebed wrote", cure);
    } catch (NoSuchFileException e) {
      throw damaged(file, 0, "it is missing", cure);
    } catch (IOException e) {
      throw damaged(file, 0, WholeFiles.cause(e), cure);
    }
  }

  private static BadInputException damaged(Path file, int line, String why, String cure) {
    return new BadInputException(
        new Location(file.toString(), Math.max(0, line)), "cannot be read: " + why + ". " + cure);
  }

  /** The name of a component that is null and may not be, in a record or in those inside it. */
  private static @Nullable String firstMissing(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream()
          .map(ResultJson::firstMissing)
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    if (value instanceof Record) {
      for (RecordComponent part : value.getClass().getRecordComponents()) {
        Object inner = valueOf(part, value);
        boolean required = !part.getAnnotatedType().isAnnotationPresent(Nullable.class);
        String missing = inner == null && required ? part.getName() : firstMissing(inner);
        if (missing != null) {
          return missing;
        }
      }
    }
    return null;
  }

  private static @Nullable Object valueOf(RecordComponent part, Object record) {
    try {
      return part.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(part + " cannot be read", e);
    }
  }

  private static final class PlainNumbers extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator out, SerializerProvider unused)
        throws IOException {
      if (!Double.isFinite(value)) {
        out.writeNull();
      } else if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT) {
        out.writeNumber(value.longValue());
      } else {
        out.writeNumber(value);
      }
    }
  }
}
