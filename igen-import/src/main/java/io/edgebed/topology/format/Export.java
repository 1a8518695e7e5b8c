package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.TextFile;
import io.edgebed.topology.FilledTopology;
import io.edgebed.topology.GapRules;
import io.edgebed.topology.Topology;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The formats in which a topology can be written. The first five read back without loss. */
public enum Export {
  GML(GmlWriter::write, "", ".gml"),
  GRAPHML(GraphMlWriter::write, "", ".graphml", ".xml"),
  DOT(DotWriter::write, "", ".dot", ".gv"),
  JSON(NodeLinkWriter::write, "", ".json"),
  CSV(CsvLinksWriter::write, "", ".csv"),
  SHADOW(
      ShadowWriter::write,
      "Shadow has no link bandwidths, weights, positions or parallel links: routers are numbered"
          + " from 0, hosts get their router's fastest link, and the quickest parallel link is kept.",
      ".shadow.gml",
      ".shadow"),
  CONTAINERLAB(
      ContainerlabWriter::write,
      "containerlab does not shape links: their values are written as labels only.",
      ".clab.yml",
      ".clab.yaml",
      ".yml",
      ".yaml"),
  INET(
      InetWriter::write,
      "Inet holds only positions and one weight for each link; routers are numbered from 0.",
      ".inet",
      ".txt");

  private interface Printer {
    void write(Topology topology, Writer out) throws IOException;
  }

  @SuppressWarnings("ImmutableEnumChecker")
  private final Printer printer;

  private final String loss;
  private final String extensions;

  Export(Printer printer, String loss, String... extensions) {
    this.printer = printer;
    this.loss = loss;
    this.extensions = String.join(" ", extensions);
  }

  /**
   * The format that a file's extension stands for.
   *
   * @throws BadInputException if there is none
   */
  public static Export of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    // From the last, so that .shadow.gml is not taken for .gml.
    for (int i = values().length - 1; i >= 0; i--) {
      if (values()[i].extensions().anyMatch(name::endsWith)) {
        return values()[i];
      }
    }
    throw new BadInputException(
        Location.of(file.toString()),
        Arrays.stream(values())
            .flatMap(export -> export.extensions().limit(1))
            .collect(
                Collectors.joining(
                    ", ", "the extension names no format. End it in one of: ", ".")));
  }

  private Stream<String> extensions() {
    return Arrays.stream(extensions.split(" "));
  }

  /** What the format cannot hold, as a sentence; empty if it holds everything. */
  public String loss() {
    return loss;
  }

  /** Whether the format needs values that files may lack; see {@link FilledTopology}. */
  public boolean needsGapsFilled() {
    return this == SHADOW || this == INET;
  }

  /**
   * The topology in this format.
   *
   * @throws IllegalArgumentException if the format needs its gaps filled and they are not
   */
  public String text(Topology topology) {
    if (needsGapsFilled()
        && !FilledTopology.inPieces(topology, GapRules.DEFAULTS).gaps().guesses().isEmpty()) {
      throw new IllegalArgumentException(this + " needs every value. Use a FilledTopology.");
    }
    StringWriter out = new StringWriter();
    try {
      printer.write(topology, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /** Writes the file whole, or leaves what was there. */
  public void write(Topology topology, Path file) throws IOException {
    TextFile.write(file, text(topology));
  }
}
