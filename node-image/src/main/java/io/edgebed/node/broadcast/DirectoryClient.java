package io.edgebed.node.broadcast;

import io.edgebed.node.Node;
import io.edgebed.node.RequestRouting;
import io.edgebed.node.directory.DnsClient;
import io.edgebed.node.host.Addresses;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.schemes.cdn.Title;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.xbill.DNS.ARecord;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Message;
import org.xbill.DNS.OPTRecord;
import org.xbill.DNS.Opcode;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Section;
import org.xbill.DNS.Type;

/** A client's side of the two-level directory. It remembers delegations, and nothing else. */
final class DirectoryClient implements RequestRouting.Locator {
  private final Node node;
  private final Map<Title, Integer> videoServers = new HashMap<>();

  private DirectoryClient(Node node) {
    this.node = node;
  }

  static DirectoryClient of(Node node) {
    return node.part(DirectoryClient.class, DirectoryClient::new);
  }

  @Override
  public void locate(Title title, IntConsumer found, Consumer<String> failed) {
    lookUp(title, sources -> found.accept(sources.proxy()), failed);
  }

  void lookUp(Title title, Consumer<Sources> found, Consumer<String> failed) {
    findVideoServer(
        title,
        server ->
            ask(
                server,
                title,
                Section.ANSWER,
                "the video server",
                addresses ->
                    found.accept(
                        new Sources(addresses.get(0), addresses.subList(1, addresses.size()))),
                failed),
        failed);
  }

  /** Lists this host as a peer. A lost update is made good by the next renewal. */
  void register(Title title, Duration lease) {
    update(title, DClass.IN, lease.toSeconds());
  }

  /** Takes this host off the list. If the update is lost, the lease runs out. */
  void leave(Title title) {
    update(title, DClass.NONE, 0);
  }

  private void update(Title title, int dnsClass, long seconds) {
    int self = node.site().address();
    findVideoServer(
        title,
        server -> {
          DnsClient client = DnsClient.of(node);
          Message update = client.query(Zones.zoneOf(title), Type.SOA);
          update.getHeader().setOpcode(Opcode.UPDATE);
          update.addRecord(
              new ARecord(Zones.nameFor(title, self), dnsClass, seconds, Addresses.toInet(self)),
              Section.UPDATE);
          update.setTSIG(UpdateKey.of(node).tsig());
          client.ask(
              server,
              update,
              reply -> {
                if (reply.isEmpty() || reply.get().getRcode() != Rcode.NOERROR) {
                  node.recorder().count("dns_updates_failed", 1);
                }
              });
        },
        reason -> node.recorder().count("dns_updates_failed", 1));
  }

  /** Under another routing there is no top level, and the client hashes the title itself. */
  private void findVideoServer(Title title, IntConsumer found, Consumer<String> failed) {
    Integer known = videoServers.get(title);
    if (known != null) {
      found.accept(known);
    } else if (!node.deployment().scheme().routing().equals(TwoLevelDns.NAME)) {
      found.accept(Zones.of(node).serverOf(title).address());
    } else {
      ask(
          node.cdn().directory().address(),
          title,
          Section.ADDITIONAL,
          "the directory",
          glue -> {
            videoServers.put(title, glue.get(0));
            found.accept(glue.get(0));
          },
          failed);
    }
  }

  private void ask(
      int server,
      Title title,
      int section,
      String who,
      Consumer<List<Integer>> found,
      Consumer<String> failed) {
    DnsClient client = DnsClient.of(node);
    Message query = client.query(Zones.nameFor(title, node.site().address()), Type.A);
    query.addRecord(new OPTRecord(DatagramPort.UNFRAGMENTED_BYTES, 0, 0), Section.ADDITIONAL);
    client.ask(
        server,
        query,
        reply -> {
          List<Integer> addresses =
              reply.map(m -> DnsClient.addresses(m, section)).orElse(List.of());
          if (addresses.isEmpty()) {
            failed.accept(reply.isEmpty() ? "no answer from " + who : who + " knows no server");
          } else {
            found.accept(addresses);
          }
        });
  }
}
