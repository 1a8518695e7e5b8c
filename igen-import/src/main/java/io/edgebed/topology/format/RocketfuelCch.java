package io.edgebed.topology.format;

import io.edgebed.topology.LinkValues;
import io.edgebed.topology.TopologyBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Rocketfuel router map. External addresses, and the links to them, are not part of it. */
final class RocketfuelCch implements Format {
  private static final Pattern NEIGHBOUR = Pattern.compile("<(\\d++)>");

  @Override
  public String id() {
    return "rocketfuel-cch";
  }

  @Override
  public boolean recognises(Source source) {
    Line first = source.firstLine();
    return first.isNumber(0) && (first.word(1).startsWith("@") || first.word(1).startsWith("="));
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    List<Line> routers = new ArrayList<>();
    for (Line line : source.lines().rest()) {
      if (line.word(0).startsWith("-")) {
        continue;
      }
      if (!line.isInteger(0) || !line.text().contains("->")) {
        throw line.error("expected 'uid @place ... -> <uid> ...'. The line may be cut short.");
      }
      String place = line.word(1).replaceFirst("^@(T$|\\?$)?", "").replace('+', ' ');
      String role = line.words().contains("bb") ? "backbone" : "access";
      builder.add(line.router(line.word(0), place, null, Map.of("role", role)));
      routers.add(line);
    }
    for (Line line : routers) {
      Matcher neighbour = NEIGHBOUR.matcher(line.text());
      while (neighbour.find()) {
        if (builder.has(neighbour.group(1))) {
          int to = builder.declared(neighbour.group(1), line.location());
          builder.oneWay(line.declared(0, builder), to, LinkValues.NONE, line.location());
        } else {
          builder.warn(
              line.location(), "a link to a router that has no line of its own is left out");
        }
      }
    }
  }
}
