package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import io.edgebed.topology.Point;
import io.edgebed.topology.TopologyBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** An SNDlib instance in its own text format. Its demands and paths are not read. */
final class SndlibNative implements Format {
  private static final int FIRST_MODULE = 7;

  @Override
  public String id() {
    return "sndlib-native";
  }

  @Override
  public boolean recognises(Source source) {
    return source.firstLine().startsWith("?SNDlib") || source.firstLine().startsWith("NODES", "(");
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    Map<String, List<Line>> sections = sections(source.lines());
    for (Line line : sections.getOrDefault("NODES", List.of())) {
      Point position = line.size() > 1 ? line.shaped("id longitude latitude").point(1, 2) : null;
      builder.add(line.router(line.word(0), "", position, Map.of()));
    }
    if (!sections.containsKey("LINKS")) {
      throw new BadInputException(
          source.whole(), "there is no LINKS section. The file may be cut short.");
    }
    Values.guessCoordinates(source, builder);
    String unit =
        sections.getOrDefault("META", List.of()).stream()
            .filter(line -> line.startsWith("unit", "="))
            .map(line -> line.word(2))
            .findFirst()
            .orElse("");
    var capacities = new SndlibCapacities(unit, source, builder);
    for (Line line : sections.get("LINKS")) {
      line.shaped("id source target capacity");
      List<String> modules =
          IntStream.iterate(FIRST_MODULE, i -> i < line.size(), i -> i + 2)
              .mapToObj(line::word)
              .toList();
      builder.oneWay(
          line.declared(1, builder),
          line.declared(2, builder),
          capacities.of(line.word(3), modules, line.location()),
          line.location());
    }
    builder.acceptUnpaired();
  }

  /** The rows of the sections up to the links, without their brackets. */
  private static Map<String, List<Line>> sections(Lines lines) {
    Map<String, List<Line>> sections = new HashMap<>();
    while (lines.hasNext() && !sections.containsKey("LINKS")) {
      Line first = lines.next();
      if (first.text().endsWith("(")) {
        String name = unbracketed(first).word(0).toUpperCase(Locale.ROOT);
        String closing = "the ')' that closes " + name;
        List<Line> rows = new ArrayList<>();
        for (Line row = lines.expect(closing); !row.startsWith(")"); row = lines.expect(closing)) {
          rows.add(unbracketed(row));
        }
        sections.put(name, rows);
      }
    }
    return sections;
  }

  private static Line unbracketed(Line line) {
    String text = line.text().replace('(', ' ').replace(')', ' ');
    return new Line(line.location(), Lines.words(text, 0, text.length()));
  }
}
