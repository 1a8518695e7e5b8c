package io.edgebed.node.broadcast;

import io.edgebed.node.Node;
import io.edgebed.node.directory.DnsServer;
import io.edgebed.node.directory.ServerStatus;
import io.edgebed.node.host.Addresses;
import io.edgebed.schemes.broadcast.DirectoryHashes;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.xbill.DNS.ARecord;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Flags;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Opcode;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Section;
import org.xbill.DNS.TSIG;
import org.xbill.DNS.TSIGRecord;
import org.xbill.DNS.Type;

/**
 * A video server's name service. {@code H(client).H(title).cdn.test} has the proxy as its first
 * address, and then the peers that have registered there by signed update (RFC 2136 and 8945). An
 * added record's time to live is its lease.
 */
final class SecondLevelServer {
  private static final Pattern CLIENT_HASH = Pattern.compile("\\d{" + Zones.CLIENT_DIGITS + "}");

  private final Node node;
  private final Zones zones;
  private final ServerStatus proxies;
  private final Map<String, Integer> areaByHash = new HashMap<>();
  private final Map<Name, Map<Integer, Long>> leaseEnds = new HashMap<>();

  private SecondLevelServer(Node node) {
    this.node = node;
    this.zones = Zones.of(node);
    this.proxies = ServerStatus.of(node);
    for (Site client : node.cdn().sites(Role.CLIENT)) {
      areaByHash.putIfAbsent(
          DirectoryHashes.ofClient(client.address(), Zones.CLIENT_DIGITS), client.area());
    }
    DnsServer.start(node, (from, request, wire) -> answer(request, wire));
    node.onPrepare(UpdateKey.of(node)::warmUp);
  }

  static SecondLevelServer of(Node node) {
    return node.part(SecondLevelServer.class, SecondLevelServer::new);
  }

  /** A signed request gets a signed reply, even a query: nsupdate signs its search for the zone. */
  private Message answer(Message request, byte[] wire) {
    TSIG key = UpdateKey.of(node).tsig();
    TSIGRecord signature = request.getTSIG();
    int signatureError = signature == null ? Rcode.NOERROR : key.verify(request, wire, null);
    Message reply =
        signatureError == Rcode.NOERROR
            ? answerChecked(request)
            : DnsServer.reply(request, Rcode.NOTAUTH);
    if (request.getHeader().getOpcode() == Opcode.UPDATE) {
      node.recorder()
          .count(reply.getRcode() == Rcode.NOERROR ? "dns_updates" : "dns_updates_refused", 1);
      reply.getHeader().unsetFlag(Flags.AA);
    }
    if (signature != null) {
      reply.setTSIG(key, signatureError, signature);
    }
    return reply;
  }

  private Message answerChecked(Message request) {
    Optional<Title> title =
        zones
            .titleOf(request.getQuestion().getName())
            .filter(each -> zones.serverOf(each).equals(node.site()));
    return switch (request.getHeader().getOpcode()) {
      case Opcode.QUERY ->
          title
              .map(each -> query(each, request))
              .orElseGet(() -> DnsServer.reply(request, Rcode.REFUSED));
      case Opcode.UPDATE -> DnsServer.reply(request, update(title, request));
      default -> DnsServer.reply(request, Rcode.NOTIMP);
    };
  }

  private Message query(Title title, Message request) {
    Name zone = Zones.zoneOf(title);
    Name name = request.getQuestion().getName();
    if (!listsSources(name, zone)) {
      return Zones.answerAbout(zone, node.site(), request);
    }
    Message reply = DnsServer.reply(request, Rcode.NOERROR);
    int type = request.getQuestion().getType();
    if (type == Type.A || type == Type.ANY) {
      Set<Integer> addresses =
          new LinkedHashSet<>(List.of(proxyFor(name.getLabelString(0), title).address()));
      addresses.addAll(peersAt(name).keySet());
      // No time to live: the list changes with every viewer.
      addresses.forEach(
          each ->
              reply.addRecord(
                  new ARecord(name, DClass.IN, 0, Addresses.toInet(each)), Section.ANSWER));
    } else {
      reply.addRecord(Zones.startOf(zone), Section.AUTHORITY);
    }
    return reply;
  }

  private static boolean listsSources(Name name, Name zone) {
    return name.labels() == zone.labels() + 1
        && name.subdomain(zone)
        && CLIENT_HASH.matcher(name.getLabelString(0)).matches();
  }

  /**
   * An area's edges share the titles by hash, so that all of its viewers of a title meet on one
   * broadcast. The nearest live edge stands in for a dead one, and last of all this server.
   */
  private Site proxyFor(String clientHash, Title title) {
    List<List<Site>> areas = node.cdn().areas();
    List<Site> area =
        areas.get(areaByHash.getOrDefault(clientHash, Integer.parseInt(clientHash)) % areas.size());
    Site own = area.get((int) (DirectoryHashes.ofTitle(title.name()) % area.size()));
    return proxies.alive(own)
        ? own
        : proxies.byDistanceFrom(own).stream()
            .filter(server -> server.role() == Role.EDGE && proxies.alive(server))
            .findFirst()
            .orElse(node.site());
  }

  private Map<Integer, Long> peersAt(Name name) {
    Map<Integer, Long> peers = leaseEnds.get(name);
    if (peers == null) {
      return Map.of();
    }
    int listed = peers.size();
    peers.values().removeIf(end -> end <= node.host().now());
    node.recorder().count("peers_expired", listed - peers.size());
    return peers;
  }

  private int update(Optional<Title> title, Message request) {
    if (request.getTSIG() == null) {
      return Rcode.REFUSED;
    }
    Name zone = request.getQuestion().getName();
    return title.map(Zones::zoneOf).filter(zone::equals).isPresent()
        ? apply(zone, request)
        : Rcode.NOTAUTH;
  }

  /** Makes all of an update's changes, or none (RFC 2136, section 3.4). */
  private int apply(Name zone, Message request) {
    if (!request.getSection(Section.PREREQ).isEmpty()) {
      return Rcode.NOTIMP;
    }
    var changes = request.getSection(Section.UPDATE);
    for (var change : changes) {
      boolean ofOneAddress =
          change instanceof ARecord
              && (change.getDClass() == DClass.IN || change.getDClass() == DClass.NONE);
      boolean ofAll =
          change.getDClass() == DClass.ANY
              && (change.getType() == Type.A || change.getType() == Type.ANY);
      if (!change.getName().subdomain(zone)) {
        return Rcode.NOTZONE;
      }
      if (!listsSources(change.getName(), zone) || !(ofOneAddress || ofAll)) {
        return Rcode.REFUSED;
      }
    }
    for (var change : changes) {
      Map<Integer, Long> peers =
          leaseEnds.computeIfAbsent(change.getName(), name -> new LinkedHashMap<>());
      if (change.getDClass() == DClass.ANY) {
        peers.clear();
      } else if (change.getDClass() == DClass.NONE) {
        peers.remove(Addresses.of(((ARecord) change).getAddress()));
      } else {
        peers.put(
            Addresses.of(((ARecord) change).getAddress()),
            node.host().now() + change.getTTL() * 1_000_000_000L);
      }
    }
    return Rcode.NOERROR;
  }
}
