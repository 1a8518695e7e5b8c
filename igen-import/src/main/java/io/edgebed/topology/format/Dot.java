package io.edgebed.topology.format;

import io.edgebed.topology.TopologyBuilder;
import java.util.regex.Pattern;

/** Graphviz's DOT. JGraphT's importer is not used: it cannot say on which line a value stands. */
final class Dot implements Format {
  private static final Pattern OPENING =
      Pattern.compile(
          "(?im)^[ \\t]*+(?:/\\*.{0,200}?\\*/[ \\t]*+)?(?:strict\\s++)?(?:di)?graph\\b[^{}\\[\\n]{0,200}+\\s*+\\{"
              + "|^[ \\t]*+(?:di)?graph\\s++\"[^\"]*+\"\\s*+\\{");

  @Override
  public String id() {
    return "dot";
  }

  @Override
  public boolean recognises(Source source) {
    return source.opensWith(OPENING);
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    new DotParser(source).graph(builder).addTo(builder);
  }
}
