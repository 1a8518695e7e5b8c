package io.edgebed.workload;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.input.BadInputException;
import io.edgebed.plan.Plan;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceWorkloadTest {
  private static final String CLEAN =
      "time (s),title,client,watched\n0.5,Amélie,ann,100%\n2,news,bob,25%\n1.25,Amélie,ann,\n";
  private static final List<String> CLEAN_VIEWINGS =
      List.of("500 amelie client-1 1.0", "1250 amelie client-1 1.0", "2000 news client-2 0.25");
  private static final String LOG =
      """
      10.0.0.1 - - [01/Mar/2026:20:15:03 +0000] "GET /vod/a/1.ts?key=7 HTTP/1.1" 200 1000
      10.0.0.2 - jo doe [01/Mar/2026:21:15:03 +0100] "GET /vod/b/1.ts HTTP/1.1" 206 1000 "-" "VLC \\"3\\""
      10.0.0.1 - - [01/Mar/2026:20:15:04 +0000] "GET /vod/a/2.ts HTTP/1.1" 200 1000
      10.0.0.3 - - [01/Mar/2026:20:15:04 +0000] "GET /style.css HTTP/1.1" 200 10
      10.0.0.3 - - [01/Mar/2026:20:15:05 +0000] "GET /vod/c/1.ts HTTP/1.1" 404 -
      10.0.0.3 - - [01/Mar/2026:20:15:05 +0000] "POST /vod/c/1.ts HTTP/1.1" 200 -
      10.0.0.3 - - [01/Mar/2026:20:15:05 +0000] "-" 408 -
      10.0.0.1 - - [01/Mar/2026:20:16:03 +0000] "GET /vod/a/1.ts HTTP/1.1" 304 0
      """;

  @TempDir Path folder;

  private Plan plan(byte[] trace, String more) throws IOException {
    Files.write(folder.resolve("trace"), trace);
    return ZipfWorkloadTest.plan("kind: trace, file: trace, " + more, folder);
  }

  private Plan plan(String trace, String more) throws IOException {
    return plan(trace.getBytes(StandardCharsets.UTF_8), more);
  }

  private static List<String> viewings(Plan plan) {
    return plan.viewings().stream()
        .map(
            v ->
                v.startNanos() / 1_000_000
                    + " "
                    + plan.cdn().title(v.title()).name()
                    + " "
                    + plan.cdn().site(v.client()).name()
                    + " "
                    + v.watched())
        .toList();
  }

  private static List<Long> millis(Plan plan) {
    return plan.viewings().stream().map(v -> v.startNanos() / 1_000_000).toList();
  }

  @Test
  void aTableReadsTheSameHoweverItWasSaved() throws IOException {
    assertEquals(CLEAN_VIEWINGS, viewings(plan(CLEAN, "")));
    String spreadsheet =
        "Evening requests\r\n\r\nTIME_S; Title ;Client;Watched (%)\r\n0,5;Amélie;ann;100\r\n;;;\r\n2; news ;bob;25\r\n1,25;Amélie;ann;\r\n";
    for (String charset : List.of("UTF-16", "windows-1252")) {
      assertEquals(CLEAN_VIEWINGS, viewings(plan(spreadsheet.getBytes(charset), "")));
    }
  }

  @Test
  void momentsCountFromTheFirstRequest() throws IOException {
    for (String rows :
        List.of(
            "time,title\n2026-03-01T23:59:59Z,a\n2026-03-02 01:00:00.5+01:00,a",
            "time,title\n11:59:59 AM,a\n12:00:00.500 PM,a",
            "time (s),title\n1772396103,a\n1772396104.5,a")) {
      assertEquals(List.of(0L, 1500L), millis(plan(rows, "")));
    }
  }

  @Test
  void speedAndUntilShortenTheReplay() throws IOException {
    Plan plan = plan(CLEAN, "speed: 5, until: 2s");
    assertEquals(List.of(100L, 250L), millis(plan));
    assertEquals(1, plan.cdn().titles().size());
  }

  @Test
  void placementsLearnOnlyFromTheForecastPart() throws IOException {
    assertEquals(List.of(2 / 3.0, 1 / 3.0), plan(CLEAN, "").demand().titleShares());
    assertEquals(List.of(1.0, 0.0), plan(CLEAN, "forecast_from: 50%").demand().titleShares());
  }

  @Test
  void aViewerGoesToItsNamedHostOrItsArea() throws IOException {
    Plan plan = plan("time,title,client,area\n1s,a,Client-5,\n2s,a,x,3\n3s,a,,2\n", "");
    List<Site> hosts = plan.viewings().stream().map(v -> plan.cdn().site(v.client())).toList();
    assertEquals("client-5", hosts.get(0).name());
    assertEquals(List.of(2, 1), List.of(hosts.get(1).area(), hosts.get(2).area()));
  }

  @Test
  void titlesBecomeDistinctLabelsThatNameNoFile() throws IOException {
    Plan plan =
        plan(
            "time,title\n1s,../../etc/passwd\n2s,etc passwd\n3s,映画\n4s,<b>" + "x".repeat(99) + "\n",
            "");
    assertEquals(
        List.of("etc-passwd", "etc-passwd-2", "title", "x".repeat(54)),
        plan.cdn().titles().stream().map(Title::name).toList());
    plan.cdn().titles().forEach(title -> assertNull(title.file()));
  }

  @Test
  void aLogsSegmentsMakeOneViewing() throws IOException {
    assertEquals(
        List.of("0 a client-1 1.0", "500 b client-2 1.0", "60000 a client-1 1.0"),
        viewings(plan(LOG, "log: {title_pattern: '^/vod/(.+)/'}")));
  }

  @Test
  void withNoPatternEveryServedPathIsATitle() throws IOException {
    assertEquals(
        List.of("vod-a-1-ts", "vod-b-1-ts", "vod-a-2-ts", "style-css"),
        plan(LOG, "").cdn().titles().stream().map(Title::name).toList());
  }

  @Test
  void badTracesAreRefusedWithLineAndCause() {
    Map.of(
            "time,title\n1.5,a",
            "trace:2: time: '1.5' has no unit",
            "time,title\n01/02/2026 10:00,a",
            "trace:2: time: '01/02/2026 10:00' is a date with no time of day, with its month in words",
            "time,title\n2026-02-30 10:00,a",
            "trace:2: time: '2026-02-30 10:00' is no real date",
            "time,title\n1s,a\n10:00:01,a",
            "trace:3: time: '10:00:01' is of another kind",
            "time,title\n23:59,a\n00:01,a",
            "trace:3: time: '00:01' may be on the day after",
            "time,title\n1s,",
            "trace:2: title is empty",
            "time,title,area\n1s,a,9",
            "trace:2: area: area 9 has no client",
            "time,title\n",
            "trace: the trace has no requests",
            "time (s),title\n0,a\n1772396103,a",
            "trace:3: this request comes more than 30 days",
            LOG + "10.0.0.1 - - [01/Mar",
            "trace:9: this line is not in the common log format")
        .forEach(
            (trace, message) -> {
              var refusal = assertThrows(BadInputException.class, () -> plan(trace, ""));
              assertTrue(refusal.toString().contains(message), refusal.toString());
            });
  }

  @Test
  void aMisspeltColumnIsRefusedAndAnotherIsIgnored() throws IOException {
    var refusal =
        assertThrows(BadInputException.class, () -> plan("time,title,wached\n1s,a,5%", ""));
    assertTrue(refusal.problem().contains("Did you mean 'watched'"), refusal.problem());
    assertEquals(1, plan("time,title,remarks\n1s,a,fine", "").viewings().size());
  }
}
