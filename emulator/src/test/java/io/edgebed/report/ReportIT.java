package io.edgebed.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.edgebed.cli.Launcher;
import io.edgebed.cli.Launcher.Outcome;
import io.edgebed.experiment.SmallScenario;
import io.edgebed.results.Display;
import io.edgebed.results.Figure;
import io.edgebed.results.Figure.Axis;
import io.edgebed.results.Metric;
import io.edgebed.results.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReportIT {
  private static final String MARKUP = "</script><img src=x onerror=alert(1)>&{{data}}$1";
  private static final String CHART_TITLES =
      "charts.filter(c => c.box.querySelector('path, canvas')).map(c => c.box.ariaLabel)";

  @TempDir static Path browserFiles;
  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void startBrowser() throws IOException {
    browser = new Browser(browserFiles);
  }

  @AfterAll
  static void stopBrowser() throws Exception {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void thePageHadNoErrorAndFetchedNothing() throws IOException {
    assertEquals(List.of(), browser.complaints());
    assertEquals(0, browser.evaluate("performance.getEntriesByType('resource').length").intValue());
    assertFalse(
        text("body").matches("(?s).*\\b(undefined|NaN|null|false|object Object)\\b.*"),
        text("body"));
  }

  private static void edgebed(String... arguments) {
    Outcome outcome = Launcher.inProcess(arguments);
    assertEquals(0, outcome.status(), outcome.err());
  }

  private Path run(String scenario, String... options) throws IOException {
    Path out = folder.resolve("out");
    edgebed(
        Stream.concat(Stream.of("run", scenario, "--out", out.toString()), Stream.of(options))
            .toArray(String[]::new));
    browser.open(out.resolve("report.html"));
    return out;
  }

  private static void edit(Path file, Consumer<ObjectNode> change) throws IOException {
    var json = (ObjectNode) SmallScenario.json(file);
    change.accept(json);
    Files.writeString(file, json.toString());
  }

  private static String text(String selector) throws IOException {
    return browser.evaluate("document.querySelector('" + selector + "').innerText").textValue();
  }

  private static List<String> strings(String script) throws IOException {
    return browser.evaluate(script).valueStream().map(JsonNode::asText).toList();
  }

  private static void press(String label) throws IOException {
    browser.evaluate(
        "[...document.querySelectorAll('button')].find(b => b.textContent === '"
            + label
            + "').click()");
  }

  private static void unfoldAll() throws IOException {
    browser.evaluate(
        """
        Promise.all([...document.querySelectorAll('details')].map(each => new Promise(done => {
          each.addEventListener('toggle', done);
          each.open = true;
        }))).then(() => 0)""");
  }

  private static Document export(String section, String name) throws Exception {
    browser.evaluate("document.querySelector('#" + section + " button.export').click()");
    Path file = browserFiles.resolve(name);
    while (!Files.exists(file) || Files.size(file) == 0) {
      Thread.sleep(20);
    }
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }

  @Test
  void itOpensWithTheAnswerAndDrawsEveryChartWithUnits() throws Exception {
    JsonNode summary =
        SmallScenario.json(
            run("first-run", "--mode", "simulate", "--repeats", "2").resolve("summary.json"));
    assertEquals(summary.at("/answer/headline").textValue(), text("h1"));
    JsonNode traffic = summary.at("/comparisons/0/schemes/2/metrics/backbone_bytes");
    double mean = traffic.get("mean").doubleValue();
    assertTrue(
        text("#comparison")
            .contains(Display.value(mean, traffic.get("high").doubleValue() - mean, Metric.BYTES)),
        text("#comparison"));
    assertTrue(
        strings(CHART_TITLES)
            .containsAll(
                List.of(
                    "europe",
                    "Start-up delay",
                    "Throughput",
                    "Server load",
                    "Backbone traffic over time")));
    assertEquals(
        List.of("Rank"),
        strings(
            """
        charts.filter(c => c.box.closest('#network, #viewers'))
              .flatMap(c => [c.option.xAxis, c.option.yAxis].flat())
          .filter(axis => axis && axis.type !== 'category' && !axis.name.endsWith(')')).map(axis => axis.name)"""));
    String svg = export("viewers", "start-up-delay.svg").getDocumentElement().getTextContent();
    assertTrue(svg.contains("Start-up delay (ms)") && svg.contains("greedy-global"), svg);
    unfoldAll();
    assertTrue(text("#record").contains("TCP handshake"));
  }

  @Test
  void theMapFollowsSchemeAndTime() throws IOException {
    run(SmallScenario.in(folder, "events: [{at: 1s, kill: edge-1}]"));
    String map = "charts.find(c => c.box.ariaLabel === 'net').option.series[0]";
    String replicas = map + ".data.find(node => node.lines[0] === 'edge-1').label.formatter()";
    String loads = map + ".links.map(link => link.mbps)";
    press("origin-only");
    List<String> withoutEdges = strings(loads);
    press("greedy-global");
    assertNotEquals(withoutEdges, strings(loads));
    assertEquals("0", browser.evaluate(replicas).textValue());
    assertEquals(3 + 2, strings(loads).size());

    browser.evaluate(
        "(slider => { slider.value = 0; slider.oninput(); })(document.querySelector('[type=range]'))");
    assertNotEquals("0", browser.evaluate(replicas).textValue());
    assertTrue(text("output").startsWith("0 to "), text("output"));
    press("+");
    browser.evaluate("document.querySelector('[type=checkbox]').click()");
    assertEquals(3, strings(loads).size());
  }

  @Test
  void aSweepHasCurvesWithIntervalsAgainstEachKey() throws IOException {
    run(
        SmallScenario.in(
            folder,
            "repeats: 2",
            "sweep: {workload.viewings_per_second: [20, 5], catalogue.bit_rate: [500kbit/s, 1Mbit/s]}"));
    String curve = "charts.find(c => c.box.ariaLabel === 'Backbone traffic').option";
    assertEquals(List.of("5", "20"), strings(curve + ".series[0].data.map(dot => dot.value[0])"));
    assertEquals(2, browser.evaluate(curve + ".series[1].data.length").intValue());
    press("catalogue.bit_rate");
    assertEquals(List.of("500kbit/s", "1Mbit/s"), strings(curve + ".xAxis.data"));
    browser.evaluate(
        "(list => { list.selectedIndex = 0; list.dispatchEvent(new Event('change')); })(document.querySelector('select'))");
    assertTrue(
        text("#comparison").contains("viewings_per_second = 20, catalogue.bit_rate = 500kbit/s"),
        text("#comparison"));
    unfoldAll();
  }

  @Test
  void aRunThatWasNotFaithfulIsMarkedWhereverItAppears() throws IOException {
    Path out = run(SmallScenario.in(folder, SmallScenario.SWEEP));
    edit(
        out.resolve("runs/p1-greedy-global-simulate-r0/run.json"),
        run -> run.withObject("run").put("verdict", "degraded"));
    edgebed("report", out.toString());
    browser.open(out.resolve("report.html"));
    for (String part : List.of(".trust", "#comparison", "#network", "#viewers")) {
      assertTrue(text(part).contains("degraded"), text(part));
    }
    assertTrue(text("#sweep").contains("Triangles were not faithful"));

    edgebed("compare", out.toString(), out.toString(), "--out", folder.toString());
    browser.open(folder.resolve("comparison.html"));
    assertEquals(4, strings(CHART_TITLES).size());
    assertTrue(
        text("#validation table").contains("degraded")
            && text("#validation .chart").contains("greedy-global (degraded)"));
    unfoldAll();
  }

  private static JsonNode markedUpFigures() throws IOException {
    var axis = new Axis(MARKUP, MARKUP);
    List<Double> values = List.of(1.0, Double.NaN, 3.0);
    Figure[] figures = {
      new Figure.Timeline(MARKUP, MARKUP, List.of(new Figure.Span(MARKUP, MARKUP, 0, 2))),
      new Figure.Table(MARKUP, MARKUP, List.of(axis, axis), List.of(List.of(MARKUP, Double.NaN))),
      new Figure.Curves(
          MARKUP,
          MARKUP,
          axis,
          axis,
          Arrays.stream(Figure.Stroke.values())
              .map(stroke -> new Figure.Curve(MARKUP, stroke, values, values))
              .toList()),
      new Figure.Bars(
          MARKUP,
          MARKUP,
          axis,
          List.of(MARKUP, "b", "c"),
          List.of(new Figure.Series(MARKUP, values)),
          true)
    };
    return new ObjectMapper().readTree(ResultJson.compact(figures));
  }

  @Test
  void labelsStayTextInEveryKindOfFigure() throws Exception {
    String scenario =
        SmallScenario.in(folder, "name: '" + MARKUP + "'", "description: '" + MARKUP + "'");
    Files.writeString(
        folder.resolve("net.csv"),
        Files.readString(folder.resolve("net.csv")).replace("\na,", "\n<img src=x>&,"));
    Path out = run(scenario);
    JsonNode figures = markedUpFigures();
    edit(
        out.resolve("runs/origin-only-simulate-r0/detail.json"),
        detail -> detail.set("figures", figures));
    edgebed("report", out.toString());
    browser.open(out.resolve("report.html"));

    assertEquals(MARKUP + " · Edgebed", browser.evaluate("document.title").textValue());
    assertEquals(
        3, strings(CHART_TITLES).stream().filter(title -> title.startsWith(MARKUP)).count());
    assertTrue(text("#schemes table").contains(MARKUP));
    JsonNode span =
        browser.evaluate(
            """
        (chart => {
          chart.box.scrollIntoView({block: 'center'});
          const [x, y] = chart.view.convertToPixel('grid', [1, 0]);
          const {left, top} = chart.box.getBoundingClientRect();
          return [left + x, top + y];
        })(charts.find(c => c.box.ariaLabel.endsWith('origin-only')))""");
    browser.hover(span.get(0).doubleValue(), span.get(1).doubleValue());
    while (!text("#schemes .chart").contains("0 to 2 s")) {
      Thread.sleep(20);
    }
    assertEquals(0, browser.evaluate("document.images.length").intValue());
    assertTrue(
        export("network", "net.svg")
            .getDocumentElement()
            .getTextContent()
            .contains("<img src=x>&"));
  }

  @Test
  void figuresThatSpanRunsAreDrawn() throws IOException {
    run("hybrid-cdn", "--mode", "simulate", "--only", "hrp,pure-cdn");
    assertTrue(
        browser.evaluate("document.querySelectorAll('#overview .card').length").intValue() > 0);
    assertEquals(browser.evaluate("charts.length").intValue(), strings(CHART_TITLES).size());
  }

  @Test
  void aThousandRoutersInTheModelDrawAndExport() throws Exception {
    run(
        SmallScenario.in(folder),
        "--topology",
        "igen-1001",
        "--mode",
        "model",
        "--set",
        "sites.edges_per_area=100");
    String name = strings(CHART_TITLES).get(0);
    assertTrue(text("#network").contains("1,001 routers"), text("#network"));
    assertTrue(
        export("network", name.toLowerCase(Locale.ROOT).replace(' ', '-') + ".svg")
                .getElementsByTagName("path")
                .getLength()
            > 2000);
  }
}
