package io.edgebed.node.directory;

import io.edgebed.node.Node;
import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Payload;
import java.io.IOException;
import java.util.Optional;
import org.xbill.DNS.Flags;
import org.xbill.DNS.Message;
import org.xbill.DNS.OPTRecord;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Section;

/** DNS over UDP and TCP on a node. Malformed messages are counted and dropped. */
public final class DnsServer {
  public static final int PORT = 53;

  /** The most that a UDP answer may hold without EDNS (RFC 1035, section 4.2.1). */
  private static final int CLASSIC_UDP_BYTES = 512;

  private static final int TCP_BYTES = 65535;

  private final Node node;
  private final Responder responder;
  private final DatagramPort port;

  /** Answers one well-formed request that has exactly one question or zone. */
  public interface Responder {
    /** The wire form is there for checking a signature. */
    Message answer(int from, Message request, byte[] wire);
  }

  private DnsServer(Node node, Responder responder) {
    this.node = node;
    this.responder = responder;
    this.port = node.host().openPort(PORT, this::receive);
    node.host().serveQueries(PORT, (from, wire) -> answer(from, wire, false));
  }

  public static DnsServer start(Node node, Responder responder) {
    return new DnsServer(node, responder);
  }

  /** An authoritative reply with the request's question and no records yet. */
  public static Message reply(Message request, int rcode) {
    var reply = new Message(request.getHeader().getID());
    reply.getHeader().setFlag(Flags.QR);
    reply.getHeader().setOpcode(request.getHeader().getOpcode());
    reply.getHeader().setRcode(rcode);
    if (rcode == Rcode.NOERROR || rcode == Rcode.NXDOMAIN) {
      reply.getHeader().setFlag(Flags.AA);
    }
    if (request.getHeader().getFlag(Flags.RD)) {
      reply.getHeader().setFlag(Flags.RD);
    }
    reply.addRecord(request.getQuestion(), Section.QUESTION);
    if (request.getOPT() != null) {
      reply.addRecord(new OPTRecord(DatagramPort.UNFRAGMENTED_BYTES, 0, 0), Section.ADDITIONAL);
    }
    return reply;
  }

  /** The message in these bytes; a malformed one is counted. */
  static Optional<Message> parse(Node node, byte[] wire) {
    try {
      return Optional.of(new Message(wire));
    } catch (IOException | IllegalArgumentException e) {
      node.recorder().count("malformed_dns", 1);
      return Optional.empty();
    }
  }

  private void receive(int from, int fromPort, Payload datagram) {
    answer(from, datagram.toBytes(), true)
        .ifPresent(wire -> port.send(from, fromPort, Payload.of(wire)));
  }

  private Optional<byte[]> answer(int from, byte[] wire, boolean udp) {
    Message request = parse(node, wire).orElse(null);
    if (request == null) {
      return Optional.empty();
    }
    if (request.getHeader().getFlag(Flags.QR) || request.getSection(Section.QUESTION).size() != 1) {
      node.recorder().count("malformed_dns", 1);
      return Optional.empty();
    }
    node.recorder().count("dns_requests", 1);
    OPTRecord edns = request.getOPT();
    int offered =
        edns == null ? 0 : Math.min(edns.getPayloadSize(), DatagramPort.UNFRAGMENTED_BYTES);
    int limit = udp ? Math.max(CLASSIC_UDP_BYTES, offered) : TCP_BYTES;
    return Optional.of(responder.answer(from, request, wire).toWire(limit));
  }
}
