package io.edgebed.topology.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import io.edgebed.input.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.LoaderOptions;

/** Parses JSON and YAML with Jackson, keeping line numbers. YAML aliases are not expanded. */
final class JacksonParser {
  private static final Pattern OBJECT = Pattern.compile("\\A\\s*+\\{");
  private static final int MOST_YAML_CHARACTERS = 32_000_000;

  private final Document document;
  private final JsonParser parser;

  private JacksonParser(Source source, JsonParser parser) {
    document = new Document(source);
    this.parser = parser;
  }

  /** Whether the file is a JSON object with this key. */
  static boolean hasKey(Source source, String key) {
    return source.opensWith(OBJECT) && source.tree(Source.Syntax.JSON).at(key).exists();
  }

  static Tree json(Source source) {
    // Python writes NaN for a missing number.
    return parse(
        source, JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build());
  }

  static Tree yaml(Source source) {
    LoaderOptions limits = new LoaderOptions();
    limits.setCodePointLimit(MOST_YAML_CHARACTERS);
    return parse(source, YAMLFactory.builder().loaderOptions(limits).build());
  }

  private static Tree parse(Source source, JsonFactory factory) {
    try (JsonParser parser = factory.createParser(source.text())) {
      parser.nextToken();
      return new JacksonParser(source, parser).value("");
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
      String cause =
          String.valueOf(e.getOriginalMessage())
              .lines()
              .filter(part -> !part.isBlank() && !part.startsWith(" "))
              .map(part -> part.replaceFirst(" \\((start marker|for \\w+ starting) at .*", ""))
              .collect(Collectors.joining(": "));
      throw new BadInputException(
          source.at(line),
          "this is not well-formed " + factory.getFormatName() + ": " + cause + ".");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Tree value(String key) throws IOException {
    int line = Math.max(1, parser.currentTokenLocation().getLineNr());

    JsonToken token = parser.currentToken();
    if (token == null || !token.isStructStart()) {
      return document.leaf(
          key, token == null || token == JsonToken.VALUE_NULL ? "" : parser.getText(), line);
    }
    int element = document.open(key, line);
    for (JsonToken next = parser.nextToken();
        next != null && !next.isStructEnd();
        next = parser.nextToken()) {
      String name = "";
      if (next == JsonToken.FIELD_NAME) {
        name = parser.currentName();
        parser.nextToken();
      }
      value(name);
    }
    return document.close(element, "");
  }
}
