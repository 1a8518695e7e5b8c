package io.edgebed.node.broadcast;

import io.edgebed.node.Node;
import io.edgebed.node.directory.DnsRouting;
import io.edgebed.node.directory.DnsServer;
import io.edgebed.node.host.Addresses;
import io.edgebed.schemes.broadcast.DirectoryHashes;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.xbill.DNS.ARecord;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Message;
import org.xbill.DNS.NSRecord;
import org.xbill.DNS.Name;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.SOARecord;
import org.xbill.DNS.Section;

/** The directory's names: a zone {@code H(title).cdn.test} for each title, and who serves it. */
final class Zones {
  /** The planner gives each area's hosts one hash of this length. */
  static final int CLIENT_DIGITS = 5;

  private static final long DELEGATION_SECONDS = 3600;

  private final Cdn cdn;
  private final List<Site> videoServers = new ArrayList<>();
  private final Map<Name, Title> titleByZone = new HashMap<>();

  private Zones(Node node) {
    this.cdn = node.cdn();
    videoServers.add(cdn.origin());
    videoServers.addAll(cdn.sites(Role.VIDEO_SERVER));
  }

  static Zones of(Node node) {
    return node.part(Zones.class, Zones::new);
  }

  static boolean isVideoServer(Node node) {
    return node.is(Role.ORIGIN) || node.is(Role.VIDEO_SERVER);
  }

  static Name zoneOf(Title title) {
    return under(DnsRouting.DOMAIN, Long.toString(DirectoryHashes.ofTitle(title.name())));
  }

  /** The name that lists a title's sources for a client and its neighbours. */
  static Name nameFor(Title title, int client) {
    return under(zoneOf(title), DirectoryHashes.ofClient(client, CLIENT_DIGITS));
  }

  static NSRecord nameServerOf(Name zone) {
    return new NSRecord(zone, DClass.IN, DELEGATION_SECONDS, under(zone, "ns"));
  }

  static ARecord addressOfNameServer(Name zone, Site server) {
    return new ARecord(
        under(zone, "ns"), DClass.IN, DELEGATION_SECONDS, Addresses.toInet(server.address()));
  }

  /** Nobody transfers these zones, so only the last figure matters: no caching of absence. */
  static SOARecord startOf(Name zone) {
    return new SOARecord(
        zone, DClass.IN, 0, under(zone, "ns"), under(zone, "hostmaster"), 1, 3600, 600, 86400, 0);
  }

  /**
   * Answers for the names that every zone has: its apex and its name server. Any other name does
   * not exist.
   */
  static Message answerAbout(Name zone, Site server, Message query) {
    Name name = query.getQuestion().getName();
    var records = List.of(startOf(zone), nameServerOf(zone), addressOfNameServer(zone, server));
    boolean exists = records.stream().anyMatch(each -> each.getName().equals(name));
    Message reply = DnsServer.reply(query, exists ? Rcode.NOERROR : Rcode.NXDOMAIN);
    records.stream()
        .filter(
            each -> each.getName().equals(name) && each.getType() == query.getQuestion().getType())
        .forEach(each -> reply.addRecord(each, Section.ANSWER));
    if (reply.getSection(Section.ANSWER).isEmpty()) {
      reply.addRecord(startOf(zone), Section.AUTHORITY);
    }
    return reply;
  }

  Cdn cdn() {
    return cdn;
  }

  List<Site> videoServers() {
    return videoServers;
  }

  Site serverOf(Title title) {
    return videoServers.get((int) (DirectoryHashes.ofTitle(title.name()) % videoServers.size()));
  }

  /** The title in whose zone a name lies. */
  Optional<Title> titleOf(Name name) {
    if (titleByZone.isEmpty()) {
      cdn.titles().forEach(title -> titleByZone.putIfAbsent(zoneOf(title), title));
    }
    int below = name.labels() - DnsRouting.DOMAIN.labels() - 1;
    return below < 0
        ? Optional.empty()
        : Optional.ofNullable(titleByZone.get(new Name(name, below)));
  }

  private static Name under(Name parent, String label) {
    return Name.fromConstantString(label + "." + parent);
  }
}
