package io.edgebed.node.broadcast;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.node.directory.DnsClient;
import io.edgebed.node.directory.DnsRouting;
import io.edgebed.node.directory.DnsServer;
import io.edgebed.node.host.Addresses;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Payload;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.simulation.Rig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.xbill.DNS.ARecord;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Flags;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Section;
import org.xbill.DNS.TSIG;
import org.xbill.DNS.Type;
import org.xbill.DNS.Update;

class TwoLevelDnsTest {
  private static final String SECRET = "c2VjcmV0IG9mIHRoaXMgdGVzdA==";
  private static final TSIG KEY = new TSIG(TSIG.HMAC_SHA256, "peers", SECRET);

  private final Rig rig =
      HotVideo.of(
              "fast-broadcast-patching",
              "sites.areas=2",
              "sites.video_servers=2",
              "directory.update_key=" + SECRET)
          .rig(site -> site.role() != Role.CLIENT);
  private final Site client = rig.cdn().sites(Role.CLIENT).get(0);
  private final Title title = rig.cdn().title(0);
  private final Name name = Zones.nameFor(title, client.address());
  private final int videoServer =
      DnsClient.addresses(ask(rig.cdn().directory().address(), query(name)), Section.ADDITIONAL)
          .get(0);

  private static Message query(Name name) {
    return Message.newQuery(org.xbill.DNS.Record.newRecord(name, Type.A, DClass.IN));
  }

  private static Message parse(byte[] wire) {
    return assertDoesNotThrow(() -> new Message(wire));
  }

  private List<byte[]> send(int server, byte[] wire) {
    List<byte[]> replies = new ArrayList<>();
    DatagramPort port =
        rig.host(client).openPort(0, (from, fromPort, reply) -> replies.add(reply.toBytes()));
    port.send(server, DnsServer.PORT, Payload.of(wire));
    rig.run("100ms");
    port.close();
    return replies;
  }

  private Message ask(int server, Message request) {
    return parse(send(server, request.toWire(Message.MAXLENGTH)).get(0));
  }

  private List<Integer> sources(Name asked) {
    return DnsClient.addresses(ask(videoServer, query(asked)), Section.ANSWER);
  }

  private Update adding(int peers, int seconds) {
    var update = new Update(Zones.zoneOf(title));
    for (int peer = 1; peer <= peers; peer++) {
      update.add(new ARecord(name, DClass.IN, seconds, Addresses.toInet(peer)));
    }
    return update;
  }

  private int signed(Update update, TSIG key) {
    update.setTSIG(key);
    return ask(videoServer, update).getRcode();
  }

  private int proxyOf(Site site) {
    return rig.cdn().areas().get(site.area()).get(0).address();
  }

  @Test
  void theTopLevelRefersToTheVideoServerWhichNamesEachAreasProxy() {
    Message referral = ask(rig.cdn().directory().address(), query(name));
    assertFalse(referral.getHeader().getFlag(Flags.AA));
    assertEquals(Zones.zoneOf(title), referral.getSection(Section.AUTHORITY).get(0).getName());
    for (Site each : rig.cdn().sites(Role.CLIENT)) {
      assertEquals(List.of(proxyOf(each)), sources(Zones.nameFor(title, each.address())));
    }
  }

  @Test
  void otherNamesDoNotExistOrAreRefused() {
    int directory = rig.cdn().directory().address();
    assertEquals(
        Rcode.NXDOMAIN, ask(directory, query(Name.fromConstantString("1.2.cdn.test."))).getRcode());
    assertEquals(
        Rcode.REFUSED, ask(directory, query(Name.fromConstantString("other.test."))).getRcode());
    assertEquals(
        Rcode.NXDOMAIN, ask(videoServer, query(Name.fromConstantString("x." + name))).getRcode());
    int other =
        Stream.of(Role.ORIGIN, Role.VIDEO_SERVER)
            .map(role -> rig.cdn().sites(role).get(0).address())
            .filter(address -> address != videoServer)
            .findFirst()
            .orElseThrow();
    assertEquals(Rcode.REFUSED, ask(other, query(name)).getRcode());
  }

  @Test
  void aPeerIsListedAfterTheProxyUntilItLeavesOrItsLeaseEnds() {
    assertEquals(Rcode.NOERROR, signed(adding(2, 2), KEY));
    assertEquals(List.of(proxyOf(client), 1, 2), sources(name));
    var leave = new Update(Zones.zoneOf(title));
    leave.delete(new ARecord(name, DClass.IN, 0, Addresses.toInet(1)));
    assertEquals(Rcode.NOERROR, signed(leave, KEY));
    assertEquals(List.of(proxyOf(client), 2), sources(name));
    rig.run("2s");
    assertEquals(List.of(proxyOf(client)), sources(name));
  }

  @Test
  void anUpdateThatIsUnsignedWronglySignedOrPartlyWrongChangesNothing() {
    assertEquals(Rcode.REFUSED, ask(videoServer, adding(1, 60)).getRcode());
    assertEquals(
        Rcode.NOTAUTH, signed(adding(1, 60), new TSIG(TSIG.HMAC_SHA256, "peers", "b3RoZXI=")));
    assertEquals(Rcode.NOTAUTH, signed(adding(1, 60), new TSIG(TSIG.HMAC_SHA1, "other", SECRET)));
    Update outside = adding(1, 60);
    outside.add(new ARecord(DnsRouting.DOMAIN, DClass.IN, 60, Addresses.toInet(9)));
    assertEquals(Rcode.NOTZONE, signed(outside, KEY));
    assertEquals(List.of(proxyOf(client)), sources(name));
  }

  @Test
  void aLargeAnswerIsCutShortOverUdpAndWholeOverTcp() {
    assertEquals(Rcode.NOERROR, signed(adding(60, 60), KEY));
    assertTrue(ask(videoServer, query(name)).getHeader().getFlag(Flags.TC));
    List<byte[]> replies = new ArrayList<>();
    rig.host(client)
        .query(
            videoServer,
            DnsServer.PORT,
            query(name).toWire(),
            1_000_000_000,
            reply -> reply.ifPresent(replies::add));
    rig.run("500ms");
    assertEquals(61, parse(replies.get(0)).getSection(Section.ANSWER).size());
  }

  @Test
  void viewersFallBackToTcpWhenManyPeersAreListed() {
    var run =
        HotVideo.of(
                "fast-broadcast-patching",
                "sites.clients=400",
                "workload.viewings_per_second=70",
                "workload.duration=2.5s",
                "catalogue.bit_rate=100kbit/s")
            .simulate();
    assertTrue(run.total("dns_tcp_fallbacks") > 0);
    assertEquals(0, run.metric("sessions_failed"));
  }

  @Test
  void damagedMessagesAreCountedAndNeverStopAServer() {
    var random = new Random(2136);
    Update update = adding(2, 60);
    update.setTSIG(KEY);
    for (byte[] whole : List.of(query(name).toWire(), update.toWire(Message.MAXLENGTH))) {
      for (int i = 0; i < 300; i++) {
        byte[] damaged =
            Arrays.copyOf(whole, i % 3 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
        send(i % 4 == 0 ? rig.cdn().directory().address() : videoServer, damaged);
      }
    }
    assertEquals(proxyOf(client), sources(name).get(0));
    assertTrue(Rig.total(rig.finish(), "malformed_dns") > 100);
  }
}
