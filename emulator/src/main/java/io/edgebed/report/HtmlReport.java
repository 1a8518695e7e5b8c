package io.edgebed.report;

import io.edgebed.results.Digests;
import io.edgebed.results.Display;
import io.edgebed.results.Evidence;
import io.edgebed.results.ResultJson;
import io.edgebed.results.Results;
import io.edgebed.results.Validation;
import io.edgebed.results.WholeFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes one HTML file that needs no network. The results go in as JSON, from which the page's
 * script builds text nodes only, and the page's own policy lets no other script run.
 */
public final class HtmlReport {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final List<String> SCRIPTS =
      List.of(
          "text.js",
          "charts.js",
          "figures.js",
          "map.js",
          "standings.js",
          "validation.js",
          "page.js");
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private HtmlReport() {}

  /** Writes an experiment's report. */
  public static void write(Results results, Path file) throws IOException {
    write(results.manifest().scenario(), ReportData.of(results), file);
  }

  /** Writes a report of a comparison alone. */
  public static void write(Validation validation, Evidence measured, Path file) throws IOException {
    write(
        validation.predicted() + " against " + validation.measured(),
        ReportData.of(validation, measured),
        file);
  }

  private static void write(String title, Map<String, Object> data, Path file) throws IOException {
    String library = resource(ECHARTS);
    var script = new StringBuilder("'use strict';\n");
    for (String name : SCRIPTS) {
      script.append(resource(name));
    }
    Map<String, String> slots =
        Map.of(
            "title", Display.line(title).replace("&", "&amp;").replace("<", "&lt;"),
            "scripts", allowed(library) + " " + allowed(script.toString()),
            "style", resource("report.css"),
            // In JSON a '<' stands only inside strings, where the escape means the same.
            "data", ResultJson.compact(data).replace("<", "\\u003c"),
            "library", library,
            "script", script.toString());
    String page =
        SLOT.matcher(resource("report.html"))
            .replaceAll(
                slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    WholeFiles.replace(file, out -> out.write(page));
  }

  private static String allowed(String script) {
    byte[] digest = Digests.sha256().digest(script.getBytes(StandardCharsets.UTF_8));
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }

  /** With line feeds, since a browser hashes a script after turning other line ends into them. */
  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException("this installation of Edgebed lacks " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("\r\n?", "\n");
    }
  }
}
