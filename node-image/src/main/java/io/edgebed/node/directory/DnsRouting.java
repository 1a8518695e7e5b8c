package io.edgebed.node.directory;

import io.edgebed.node.Node;
import io.edgebed.node.RequestRouting;
import io.edgebed.node.host.Addresses;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.schemes.routing.RoutingPolicy;
import io.edgebed.schemes.settings.Key;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.xbill.DNS.ARecord;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Opcode;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Section;
import org.xbill.DNS.Type;

/**
 * Routing by one DNS query. The viewer asks the directory for {@code TITLE.cdn.test}, and the
 * directory answers with the server that a policy picks for the asker's address.
 */
public final class DnsRouting implements RequestRouting {
  /** The CDN's domain, under a top-level name that RFC 2606 reserves for tests. */
  public static final Name DOMAIN = Name.fromConstantString("cdn.test.");

  private final RoutingPolicy policy;

  public DnsRouting(RoutingPolicy policy) {
    this.policy = policy;
  }

  @Override
  public String name() {
    return policy.name();
  }

  @Override
  public String description() {
    return policy.description();
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.concat(policy.keys().stream(), Stream.of(StatusReporter.HEARTBEAT)).toList();
  }

  @Override
  public Locator install(Node node) {
    Site directory = node.cdn().directory();
    if (node.is(Role.DIRECTORY)) {
      ServerStatus servers = ServerStatus.of(node);
      DnsServer.start(node, (from, query, wire) -> answer(servers, from, query));
    } else if (node.is(Role.EDGE)) {
      StatusReporter.of(node).reportTo(directory, policy.usesLoad());
    }
    return locator(node);
  }

  /** The client's side: asks the directory for a title's address. */
  public static Locator locator(Node node) {
    return (title, found, failed) -> {
      DnsClient resolver = DnsClient.of(node);
      resolver.ask(
          node.cdn().directory().address(),
          resolver.query(Name.fromConstantString(title.name() + "." + DOMAIN), Type.A),
          answer -> {
            List<Integer> addresses =
                answer.map(m -> DnsClient.addresses(m, Section.ANSWER)).orElse(List.of());
            if (addresses.isEmpty()) {
              failed.accept(
                  answer.isEmpty()
                      ? "no answer from the directory"
                      : "the directory knows no server");
            } else {
              found.accept(addresses.get(0));
            }
          });
    };
  }

  private Message answer(ServerStatus servers, int from, Message query) {
    Name name = query.getQuestion().getName();
    if (query.getHeader().getOpcode() != Opcode.QUERY || !name.subdomain(DOMAIN)) {
      return DnsServer.reply(query, Rcode.REFUSED);
    }
    Cdn cdn = servers.cdn();
    Optional<Title> title =
        name.labels() == DOMAIN.labels() + 1
            ? cdn.titleNamed(name.getLabelString(0).toLowerCase(Locale.ROOT))
            : Optional.empty();
    Message reply = DnsServer.reply(query, title.isPresent() ? Rcode.NOERROR : Rcode.NXDOMAIN);
    if (title.isPresent() && query.getQuestion().getType() == Type.A) {
      Site client = cdn.siteAt(from).orElse(cdn.directory());
      Site server = policy.choose(servers, client, title.get());
      servers.requested(client, title.get());
      servers.expectStream(server);
      // No time to live: each viewing is routed afresh.
      reply.addRecord(
          new ARecord(name, DClass.IN, 0, Addresses.toInet(server.address())), Section.ANSWER);
    }
    return reply;
  }
}
