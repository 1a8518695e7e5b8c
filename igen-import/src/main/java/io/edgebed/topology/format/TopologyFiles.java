package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import io.edgebed.input.Suggestions;
import io.edgebed.input.TextFile;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads topology files of every supported format. */
public final class TopologyFiles {
  /** In order of recognition: formats that name themselves come before bare lists of numbers. */
  private static final List<Format> FORMATS =
      List.of(
          GraphMl.ZOO,
          GraphMl.PLAIN,
          new TotemXml(),
          new SndlibXml(),
          new MiniEdit(),
          new NodeLinkJson(),
          new Dot(),
          Gml.ZOO,
          Gml.SHADOW,
          Gml.IGEN,
          Gml.PLAIN,
          new Containerlab(),
          new Cbgp(),
          new Brite(),
          new GtItm(),
          new SndlibNative(),
          new Repetita(),
          new CaidaAsRel(),
          new RocketfuelCch(),
          new IgenPops(),
          new CsvLinks(),
          new CsvRouters(),
          new Merindol(),
          new IgenRig(),
          new Inet(),
          new Orbis(),
          new RocketfuelIntra(),
          new Ntf());

  private TopologyFiles() {}

  /**
   * Reads a file, whose format is recognised by its content.
   *
   * @throws BadInputException naming the line and the cause, if it cannot be read
   */
  public static Topology read(Path file) {
    return read(file, ReadOptions.DEFAULTS);
  }

  /** The same, with what the user knows about the file. */
  public static Topology read(Path file, ReadOptions options) {
    return parse(TextFile.read(file), file.toString(), options);
  }

  /** The same for text whose lines end in line feeds; {@code fileName} names it in messages. */
  public static Topology parse(String text, String fileName, ReadOptions options) {
    Source source = new Source(fileName, text, options);
    if (text.isBlank()) {
      throw new BadInputException(source.whole(), "the file is empty. Check its name.");
    }
    Format format = options.format() == null ? recognise(source) : named(options.format());
    TopologyBuilder builder =
        new TopologyBuilder(
            source.fileName().replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", ""), fileName);
    format.read(source, builder);
    if (builder.nodes().isEmpty()) {
      throw new BadInputException(
          source.whole(),
          "read as "
              + format.id()
              + ", it has no routers. Add some, or name another format with --format.");
    }
    if (options.coordinates() != null) {
      builder.coordinates(options.coordinates());
    }
    return builder.build(format.id());
  }

  /** The names of the formats that can be read. */
  public static List<String> readableFormats() {
    return FORMATS.stream().map(Format::id).sorted().toList();
  }

  private static Format recognise(Source source) {
    for (Format format : FORMATS) {
      if (format.recognises(source)) {
        return format;
      }
    }
    Line first = source.firstLine();
    // The link list's own complaint says what its header lacks.
    if (first.text().matches("[^{<,;]*+[,;].*+")
        || source.fileName().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      return new CsvLinks();
    }
    throw first.error(
        "this is not a topology format that Edgebed recognises. A link list starts with the line"
            + " 'source,target'. Otherwise name the format with --format: "
            + String.join(", ", readableFormats())
            + ".");
  }

  private static Format named(String name) {
    return FORMATS.stream()
        .filter(format -> format.id().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Location.of("--format"),
                    "unknown format '" + name + "'. " + Suggestions.hint(name, readableFormats())));
  }
}
