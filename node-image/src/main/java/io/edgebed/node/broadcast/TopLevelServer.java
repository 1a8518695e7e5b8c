package io.edgebed.node.broadcast;

import io.edgebed.node.directory.DnsRouting;
import io.edgebed.node.directory.DnsServer;
import io.edgebed.schemes.cdn.Title;
import org.xbill.DNS.Flags;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.Opcode;
import org.xbill.DNS.Rcode;
import org.xbill.DNS.Section;

/** The first level of the directory. It refers each title's zone to that title's video server. */
final class TopLevelServer {
  private TopLevelServer() {}

  static Message answer(Zones zones, Message request) {
    Name name = request.getQuestion().getName();
    if (request.getHeader().getOpcode() != Opcode.QUERY || !name.subdomain(DnsRouting.DOMAIN)) {
      return DnsServer.reply(request, Rcode.REFUSED);
    }
    Title title = zones.titleOf(name).orElse(null);
    if (title == null) {
      return Zones.answerAbout(DnsRouting.DOMAIN, zones.cdn().directory(), request);
    }
    Name zone = Zones.zoneOf(title);
    Message referral = DnsServer.reply(request, Rcode.NOERROR);
    referral.getHeader().unsetFlag(Flags.AA);
    referral.addRecord(Zones.nameServerOf(zone), Section.AUTHORITY);
    referral.addRecord(Zones.addressOfNameServer(zone, zones.serverOf(title)), Section.ADDITIONAL);
    return referral;
  }
}
