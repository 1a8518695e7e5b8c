package io.edgebed.node.broadcast;

import io.edgebed.node.Deployment;
import io.edgebed.node.Node;
import io.edgebed.schemes.Seeds;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.TSIG;

/**
 * The run's key for signing DNS updates. A signature carries the time of day, as {@code nsupdate}
 * demands; nothing else depends on it, so a simulation still repeats exactly.
 */
final class UpdateKey {
  private static final Name NAME = Name.fromConstantString("peers.");
  private static final int SECRET_BYTES = 32;

  private final TSIG tsig;

  private UpdateKey(Node node) {
    Deployment run = node.deployment();
    byte[] derived = new byte[SECRET_BYTES];
    Seeds.random(run.seed(), "update key of " + run.scheme().name()).nextBytes(derived);
    this.tsig =
        new TSIG(
            TSIG.HMAC_SHA256, NAME, run.settings().find(BroadcastKeys.UPDATE_KEY).orElse(derived));
  }

  static UpdateKey of(Node node) {
    return node.part(UpdateKey.class, UpdateKey::new);
  }

  TSIG tsig() {
    return tsig;
  }

  /** Java loads its cryptography at the first signature, which would stop a worker in mid-play. */
  void warmUp(Node.Preparation preparation) {
    var message = new Message(0);
    message.setTSIG(tsig);
    message.toWire(Message.MAXLENGTH);
    preparation.done();
  }
}
