package io.edgebed.node.broadcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.node.NodeGroup;
import io.edgebed.node.ViewingRecord;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Payload;
import io.edgebed.schemes.broadcast.Broadcasting;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.simulation.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BroadcastTest {
  private static final String PATCHING = "fast-broadcast-patching";

  private static HotVideo.Run run(String scheme, String... changes) {
    return HotVideo.of(scheme, changes).simulate();
  }

  @Test
  void onEveryScheduleAViewerWaitsOneSlotAtMostAndNeverStalls() {
    for (Broadcasting kind : Broadcasting.KNOWN.all()) {
      for (int channels : new int[] {1, 2, 5}) {
        var run =
            run(
                    "fast-broadcast",
                    "broadcast.schedule=" + kind.name(),
                    "broadcast.channels=" + channels)
                .assertSmooth();
        assertEquals(3000.0 / kind.schedule(channels).segments(), run.metric("slot_ms"), 1e-6);
        assertTrue(run.metric("slot_wait_ms_max") <= run.metric("slot_ms") + 1);
        assertTrue(run.metric("proxy_peak_streams") <= channels);
        assertEquals(1, run.metric("multicast_share"));
      }
    }
  }

  @Test
  void egressStopsGrowingWithTheViewers() {
    for (int rate : new int[] {8, 60}) {
      var run = run("fast-broadcast", "workload.viewings_per_second=" + rate).assertSmooth();
      double seconds = run.observed().play().toNanos() / 1e9;
      assertTrue(run.metric("edge_egress_bytes") <= 3 * 50_000 * seconds);
      assertTrue(run.metric("edge_egress_bytes") < run.metric("bytes_delivered") / 2);
    }
  }

  @Test
  void aChannelThatNobodyNeedsIsSilent() {
    var run =
        run("fast-broadcast", "workload.viewings_per_second=0.02", "workload.duration=200s")
            .assertSmooth();
    assertEquals(
        run.metric("bytes_delivered"),
        run.metric("edge_egress_bytes"),
        1500 * run.metric("sessions"));
  }

  @Test
  void viewersWhoLeaveCancelTheirAirings() {
    var run =
        run(
                "fast-broadcast",
                "workload.viewings_per_second=0.02",
                "workload.duration=400s",
                "workload.abandon=100%")
            .assertSmooth();
    assertTrue(
        run.metric("edge_egress_bytes") < 0.9 * HotVideo.TITLE_BYTES * run.metric("sessions"));
  }

  @Test
  void aStaggeredViewerBuffersLittleAndAFastOneAboutHalf() {
    assertEquals(
        0.1,
        run("fast-broadcast", "broadcast.schedule=staggered").metric("client_buffer_peak"),
        0.02);
    assertEquals(3.0 / 7 + 0.1, run("fast-broadcast").metric("client_buffer_peak"), 0.03);
  }

  @Test
  void coldTitlesGoByUnicast() {
    var run = run(PATCHING, "catalogue.titles=2", "broadcast.hot_titles=1").assertSmooth();
    for (ViewingRecord viewing : run.observed().viewings()) {
      assertEquals(
          viewing.title().equals("title-1"),
          viewing.notes().containsKey(BroadcastCounters.SLOT_WAIT_MS));
    }
  }

  @Test
  void aProxyWithNoCacheFetchesEachAiringInTime() {
    var run = run("{name: none, like: fast-broadcast, cache: none}").assertAllComplete();
    assertEquals(0, run.metric("proxy_hit_ratio"));
    assertTrue(run.metric("video_server_egress_bytes") > 2 * HotVideo.TITLE_BYTES);
    assertTrue(run.metric("multicast_share") > 0.99);
    assertEquals(HotVideo.TITLE_BYTES, run("fast-broadcast").metric("video_server_egress_bytes"));
  }

  @Test
  void aSegmentLongerThanACacheBlockArrivesWhole() {
    var run =
        run(
            "fast-broadcast",
            "broadcast.channels=1",
            "catalogue.bit_rate=7Mbit/s",
            "workload.viewings_per_second=1");
    assertEquals(2_625_000 * run.metric("sessions"), run.metric("bytes_delivered"));
    assertEquals(1, run.metric("multicast_share"));
  }

  @Test
  void lostDatagramsAreRepaired() {
    var run = run("fast-broadcast", "access.client.loss=2%").assertAllComplete();
    assertEquals(0.02, run.metric("repaired_share"), 0.015);
    run(PATCHING, "access.client.loss=10%").assertAllComplete();
  }

  @Test
  void patchingStartsSoonerAndSparesTheProxyOnEverySchedule() {
    for (Broadcasting kind : Broadcasting.KNOWN.all()) {
      var plain = run("fast-broadcast", "broadcast.schedule=" + kind.name());
      var patched = run(PATCHING, "broadcast.schedule=" + kind.name()).assertSmooth();
      assertTrue(patched.metric("startup_ms_p50") < plain.metric("startup_ms_p50") / 2);
      assertTrue(patched.metric("edge_egress_bytes") < plain.metric("edge_egress_bytes"));
      assertTrue(patched.metric("patched_share") > 0.2);
      assertTrue(
          patched.total("patch_sent_bytes")
              >= patched.metric("patched_share") * patched.metric("bytes_delivered") - 1);
    }
  }

  @Test
  void peersThatAreFullOrSendWrongBytesArePassedOver() {
    assertEquals(0, run(PATCHING, "patching.uploads=0").assertSmooth().metric("patched_share"));
    var allWrong = run(PATCHING, "patching.faulty=100%").assertAllComplete();
    assertEquals(0, allWrong.metric("patched_share"));
    assertTrue(allWrong.total("peers_distrusted") > 0);
    var someWrong = run(PATCHING, "patching.faulty=40%").assertAllComplete();
    assertTrue(someWrong.total("wrong_content") > 0 && someWrong.metric("patched_share") > 0.2);
  }

  @Test
  void whenTheProxyDiesPeersAloneCarryOn() {
    var run = run(PATCHING, "{at: 2.5s, kill: edge-1}", "workload.duration=6s").assertAllComplete();
    assertTrue(run.metric("stall_ratio") < 0.005);
    // The video server has sent the title once, to the proxy, and nothing since.
    assertEquals(HotVideo.TITLE_BYTES, run.metric("video_server_egress_bytes"));
  }

  @Test
  void viewersOutliveTheRestartOfEachKindOfServer() {
    for (String scheme : List.of("unicast", "fast-broadcast", PATCHING)) {
      for (String host : List.of("edge-1", "origin", "directory")) {
        run(scheme, "{at: 0.6s, kill: " + host + "}", "{at: 2.6s, restart: " + host + "}")
            .assertAllComplete();
      }
    }
  }

  @Test
  void onlyAKilledClientsOwnViewingsFail() {
    var whole = run(PATCHING);
    Site victim = whole.plan().cdn().site(whole.plan().viewings().get(0).client());
    var run =
        run(
            PATCHING,
            "{at: 1.2s, kill: " + victim.name() + "}",
            "{at: 3s, restart: " + victim.name() + "}");
    assertEquals(whole.metric("sessions"), run.metric("sessions"));
    assertTrue(run.metric("sessions_failed") >= 1);
    for (ViewingRecord viewing : run.observed().viewings()) {
      assertTrue(
          viewing.failure() == null
              || run.plan().viewings().get(viewing.viewing()).client() == victim.id());
    }
  }

  @Test
  void peersLeaveTheDirectoryByUpdateAndOnlyAKilledOneExpires() {
    var calm = run(PATCHING, "patching.lease=1s", "workload.duration=7s");
    assertTrue(calm.total("dns_updates") > 0);
    assertEquals(0, calm.total("dns_updates_refused") + calm.total("peers_expired"));
    String victim = calm.plan().cdn().site(calm.plan().viewings().get(0).client()).name();
    var run =
        run(
            PATCHING,
            "patching.lease=1s",
            "workload.duration=7s",
            "{at: 2s, kill: " + victim + "}");
    assertEquals(1, run.total("peers_expired"));
  }

  @Test
  void viewersOutliveACutLink() {
    for (String scheme : List.of("fast-broadcast", PATCHING)) {
      String link = "'edge-1," + run(scheme).plan().cdn().edges().get(0).router() + "'";
      var run =
          run(scheme, "{at: 1s, down: " + link + "}", "{at: 2s, up: " + link + "}")
              .assertAllComplete();
      assertTrue(run.metric("packets_dropped") > 0);
    }
  }

  @Test
  void withNoServerLeftViewingsFailAndAreCounted() {
    var run =
        run(
            "fast-broadcast",
            "{at: 0s, kill: edge-1}",
            "{at: 0s, kill: origin}",
            "player.retries=1");
    assertEquals(run.metric("sessions"), run.metric("sessions_failed"));
  }

  @Test
  void deliveryCombinesWithEveryRoutingThatBalancedAllocationCanUse() {
    for (String routing : List.of("", ", routing: nearest-holder")) {
      var run =
          run(
                  "{name: mixed, like: balanced, delivery: broadcast-patching" + routing + "}",
                  "sites.edges_per_area=2",
                  "catalogue.titles=3")
              .assertSmooth();
      assertTrue(run.metric("multicast_share") > 0 && run.metric("patched_share") > 0);
    }
  }

  @Test
  void eachVideoServerSendsItsOwnTitles() {
    var run =
        run(
                "fast-broadcast",
                "catalogue.titles=6",
                "workload.zipf_exponent=0",
                "sites.video_servers=2")
            .assertSmooth();
    assertEquals(6 * HotVideo.TITLE_BYTES, run.metric("video_server_egress_bytes"));
    assertEquals(3 * HotVideo.TITLE_BYTES, run.metric("origin_egress_bytes"));
  }

  @Test
  void oneSeedGivesOneResult() {
    assertEquals(
        run(PATCHING, "access.client.loss=2%").observed(),
        run(PATCHING, "access.client.loss=2%").observed());
  }

  @Test
  void strayAndMalformedDatagramsAreCountedAndDropped() {
    Rig rig = HotVideo.of("fast-broadcast").rig(site -> true);
    rig.run("2s");
    Site proxy = rig.cdn().edges().get(0);
    Title title = rig.cdn().title(0);
    int firstGroup = 239 << 24 | proxy.id() * 3;
    var random = new Random(1);
    DatagramPort port = rig.host(proxy).openPort(0, (from, fromPort, datagram) -> {});
    for (int channel = 0; channel < 3; channel++) {
      List<Payload> datagrams = new ArrayList<>();
      for (int length : new int[] {0, 5, 19, 1400}) {
        byte[] noise = new byte[length];
        random.nextBytes(noise);
        datagrams.add(Payload.of(noise));
      }
      for (int number : new int[] {-1, 3, Integer.MAX_VALUE}) {
        datagrams.add(new Chunk(0, 5, number, Payload.of(title, 0, 10)).toDatagram());
      }
      for (Payload datagram : datagrams) {
        port.send(firstGroup + channel, Lineup.FIRST_PORT + channel, datagram);
      }
    }
    rig.run("8s");
    NodeGroup.Records records = rig.finish();
    double dropped = Rig.total(records, "malformed_datagrams");
    assertTrue(dropped > 0 && dropped % 7 == 0, "each listener drops all seven, not " + dropped);
    records.viewings().forEach(viewing -> assertEquals(HotVideo.TITLE_BYTES, viewing.bytes()));
  }
}
