package io.edgebed.node.client;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.node.ViewingRecord;
import io.edgebed.node.host.ByteRange;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Response;
import io.edgebed.schemes.Scheme;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.simulation.Rig;
import io.edgebed.simulation.SmallPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real client against a server that the test plays, on the simulator's clock. */
class PlayerTest {
  private static final long MILLI = 1_000_000;
  private static final int SEGMENT_BYTES = 125_000;

  private final SmallPlan plan =
      SmallPlan.on("0 1").edges(0, 1).clients(0, 1).titles(1, "8s", "1Mbit/s").viewing("0s", 0, 0);
  private final List<Long> askedAt = new ArrayList<>();
  private final List<Long> askedFrom = new ArrayList<>();

  /** Answers the nth request, given the right answer. */
  private interface Script {
    void answer(Host origin, int n, Exchange exchange, Response right);
  }

  private ViewingRecord watch(Script script) {
    var rig =
        new Rig(
            plan.build().trial(Scheme.ofPlacement("origin-only"), Settings.DEFAULTS),
            site -> site.role() != Role.ORIGIN);
    Host origin = rig.host(rig.cdn().origin());
    Title title = rig.cdn().title(0);
    origin.serveHttp(
        exchange -> {
          ByteRange range =
              ByteRange.requested(exchange.request().headers().get("range"), title.bytes())
                  .orElseThrow();
          askedAt.add(origin.now() / MILLI);
          askedFrom.add(range.offset());
          Payload body = Payload.of(title, range.offset(), range.length());
          script.answer(
              origin,
              askedAt.size(),
              exchange,
              new Response(Response.PARTIAL_CONTENT, Map.of(), body));
        });
    rig.run("40s");
    return rig.finish().viewings().get(0);
  }

  private ViewingRecord watchWithThirdAnswer(Response odd) {
    return watch((origin, n, exchange, right) -> exchange.respond(n == 3 ? odd : right));
  }

  @Test
  void fetchesNoFurtherAheadThanItsBuffer() {
    ViewingRecord viewing = watch((origin, n, exchange, right) -> exchange.respond(right));
    assertEquals(8 * SEGMENT_BYTES, viewing.bytes());
    assertEquals(0, viewing.stalls());
    assertTrue(askedAt.get(3) < 100);
    assertEquals(1000, askedAt.get(7) - askedAt.get(6));
    assertEquals(4.0 * SEGMENT_BYTES, viewing.notes().get(Viewer.BUFFER_PEAK_BYTES), 2000);
  }

  @Test
  void aLateSegmentIsOneStall() {
    ViewingRecord viewing =
        watch(
            (origin, n, exchange, right) ->
                origin.after(n == 2 ? 2500 * MILLI : 0, () -> exchange.respond(right)));
    assertEquals(1, viewing.stalls());
    assertEquals(1500, viewing.stallNanos() / 1e6, 30);
    assertEquals(8000 * MILLI, viewing.playedNanos());
  }

  @Test
  void wrongBytesAreAskedForAgain() {
    ViewingRecord viewing =
        watchWithThirdAnswer(
            new Response(Response.PARTIAL_CONTENT, Map.of(), Payload.of(new byte[SEGMENT_BYTES])));
    assertNull(viewing.failure());
    assertEquals(askedFrom.get(2), askedFrom.get(3));
    assertEquals(1, viewing.notes().get("retries"));
  }

  @Test
  void aRedirectInMidStreamResumesAtTheNextByte() {
    int edge = plan.build().cdn().edges().get(0).address();
    ViewingRecord viewing = watchWithThirdAnswer(Response.redirect(edge, "/titles/t0"));
    assertEquals(8 * SEGMENT_BYTES, viewing.bytes());
    assertEquals(1, viewing.notes().get("redirects"));
    assertEquals(2L * SEGMENT_BYTES, askedFrom.get(3));
  }

  @Test
  void aFullServerRejectsOnlyAViewerWhoHasNotBegun() {
    assertNull(watchWithThirdAnswer(Response.of(Response.UNAVAILABLE)).failure());
    ViewingRecord rejected =
        watch((origin, n, exchange, right) -> exchange.respond(Response.of(Response.UNAVAILABLE)));
    assertEquals(SegmentFetcher.REJECTED, rejected.failure());
    assertEquals(ViewingRecord.NEVER, rejected.startupNanos());
  }

  @Test
  void givesUpAfterItsRetriesAndCountsTheLastStall() {
    plan.set(PlayerKeys.RETRIES, "5");
    ViewingRecord viewing =
        watch(
            (origin, n, exchange, right) ->
                exchange.respond(n == 1 ? right : Response.of(Response.BAD_GATEWAY)));
    assertEquals("HTTP status 502", viewing.failure());
    assertEquals(7, askedAt.size());
    assertEquals(500, viewing.stallNanos() / 1e6, 60);
  }

  @Test
  void aViewingThatIsStuckWhenTheRunEndsSaysOnWhat() {
    plan.set(PlayerKeys.RETRIES, "100").set(PlayerKeys.RETRY_PAUSE, "1s");
    Response broken = Response.of(Response.BAD_GATEWAY);
    assertEquals(
        "unfinished when the run ended; its last try: HTTP status 502",
        watch((origin, n, exchange, right) -> exchange.respond(broken)).failure());
  }

  @Test
  void savesWhatItPlaysAndNeverReplacesAFile(@TempDir Path folder) throws IOException {
    Path existing = Files.writeString(folder.resolve("origin-only-t0-0.bin"), "mine");
    plan.set(PlayerKeys.OUTPUT, folder + "/{scheme}-{title}-{viewing}.bin").viewing("1s", 0, 0);
    plan.simulate("origin-only");
    Title title = plan.build().cdn().title(0);
    assertEquals("mine", Files.readString(existing));
    assertArrayEquals(
        Payload.of(title, 0, title.bytes()).toBytes(),
        Files.readAllBytes(folder.resolve("origin-only-t0-0-2.bin")));
    assertFalse(Files.exists(folder.resolve("origin-only-t0-1.bin")));
  }
}
