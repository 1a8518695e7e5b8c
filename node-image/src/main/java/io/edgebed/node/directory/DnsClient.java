package io.edgebed.node.directory;

import io.edgebed.node.Node;
import io.edgebed.node.host.Addresses;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Scheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.xbill.DNS.ARecord;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Flags;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Section;

/** A node's stub resolver: UDP with retries, then TCP if the answer was cut short. No cache. */
public final class DnsClient {
  private static final long TIMEOUT_NANOS = 1_000_000_000L;
  private static final int TRIES = 3;

  private final Node node;
  private int lastId;

  private DnsClient(Node node) {
    this.node = node;
  }

  public static DnsClient of(Node node) {
    return node.part(DnsClient.class, DnsClient::new);
  }

  /** A query with this node's next id; ids count up, so that a simulation repeats exactly. */
  public Message query(Name name, int type) {
    var query = new Message(nextId());
    query.addRecord(org.xbill.DNS.Record.newRecord(name, type, DClass.IN), Section.QUESTION);
    return query;
  }

  public int nextId() {
    lastId = (lastId + 1) & 0xFFFF;
    return lastId;
  }

  /** The addresses in one section of a message. */
  public static List<Integer> addresses(Message message, int section) {
    List<Integer> addresses = new ArrayList<>();
    for (var found : message.getSection(section)) {
      if (found instanceof ARecord address) {
        addresses.add(Addresses.of(address.getAddress()));
      }
    }
    return addresses;
  }

  /** Sends a request, and later gives its answer, or nothing if none came. */
  public void ask(int server, Message request, Consumer<Optional<Message>> answered) {
    new Lookup(server, request, answered).send();
  }

  private final class Lookup implements DatagramPort.Listener {
    private final int server;
    private final int id;
    private final byte[] wire;
    private final Consumer<Optional<Message>> answered;
    private final DatagramPort port;
    private Scheduler.Timer timeout = () -> {};
    private int tries;

    Lookup(int server, Message request, Consumer<Optional<Message>> answered) {
      this.server = server;
      this.id = request.getHeader().getID();
      this.wire = request.toWire(Message.MAXLENGTH);
      this.answered = answered;
      this.port = node.host().openPort(0, this);
    }

    void send() {
      if (tries++ == TRIES) {
        port.close();
        answered.accept(Optional.empty());
        return;
      }
      port.send(server, DnsServer.PORT, Payload.of(wire));
      timeout = node.host().after(TIMEOUT_NANOS, this::send);
    }

    @Override
    public void received(int fromAddress, int fromPort, Payload datagram) {
      Optional<Message> answer = DnsServer.parse(node, datagram.toBytes());
      if (fromAddress != server || answer.isEmpty() || answer.get().getHeader().getID() != id) {
        return;
      }
      timeout.cancel();
      port.close();
      if (answer.get().getHeader().getFlag(Flags.TC)) {
        node.recorder().count("dns_tcp_fallbacks", 1);
        node.host()
            .query(
                server,
                DnsServer.PORT,
                wire,
                TRIES * TIMEOUT_NANOS,
                reply -> answered.accept(reply.flatMap(bytes -> DnsServer.parse(node, bytes))));
      } else {
        answered.accept(answer);
      }
    }
  }
}
