package io.edgebed.node.hybrid;

import io.edgebed.node.Node;
import io.edgebed.node.host.Payload;
import io.edgebed.schemes.hybrid.Contract;
import io.edgebed.schemes.hybrid.Hrp;
import io.edgebed.schemes.hybrid.HybridPlacement;
import io.edgebed.schemes.hybrid.PureCdn;
import io.edgebed.schemes.placement.PlacementPolicy;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Carries one server's {@link Ballot}s. A round waits for each child until it reports or is dropped
 * from the tree. An edge that misses a round keeps its last decision.
 */
final class Rounds {
  private static final class Round {
    final long id;
    final Ballot ballot;
    final Set<Integer> awaited;
    final Set<Integer> heard = new TreeSet<>();

    /** Null at the origin. */
    final @Nullable Standing standing;

    Round(long id, Ballot ballot, Set<Integer> awaited, @Nullable Standing standing) {
      this.id = id;
      this.ballot = ballot;
      this.awaited = awaited;
      this.standing = standing;
    }
  }

  private final Node node;
  private final Relay relay;
  private final PlacementPolicy policy;
  private final Economy economy;
  private final Contract contract;
  private @Nullable Round open;

  Rounds(Node node, Relay relay, PlacementPolicy policy) {
    this.node = node;
    this.relay = relay;
    this.policy = policy;
    economy = new Economy(node.deployment());
    contract = economy.contract(relay.title());
  }

  /** Whether a policy's replicas follow the demand. Any other keeps those of the plan. */
  static boolean areHeldFor(PlacementPolicy policy) {
    return policy instanceof HybridPlacement && !(policy instanceof PureCdn);
  }

  /** Begins a round at the origin, unless the last is still under way. */
  void begin() {
    if (open == null) {
      long id = node.clock().elapsed() / 1_000_000;
      node.recorder().count(Ledger.ROUNDS, 1);
      survey(id, policy instanceof Hrp ? TableBallot.atOrigin() : central(null), null);
    }
  }

  void surveyed(Standing standing, ByteBuffer survey) {
    Economy.Entry own = economy.entry(node.site(), standing);
    node.recorder().event(Ledger.SURVEYED, standing.toString(), 0);
    survey(
        standing.round(),
        policy instanceof Hrp ? TableBallot.atEdge(contract, own.figures(), survey) : central(own),
        standing);
  }

  void reported(int child, long id, ByteBuffer report) {
    if (open != null && open.id == id && open.awaited.contains(child)) {
      open.ballot.hear(child, report);
      open.heard.add(child);
      stopWaitingFor(child);
    }
  }

  void decided(long id, ByteBuffer decision) {
    if (open != null && open.id == id && open.awaited.isEmpty()) {
      close(open, open.ballot.follow(decision));
    }
  }

  void childGone(int child) {
    if (open != null) {
      open.heard.remove(child);
      stopWaitingFor(child);
    }
  }

  private Ballot central(Economy.@Nullable Entry own) {
    return new CentralBallot(
        node,
        entries ->
            ((HybridPlacement) policy).choose(Economy.market(contract, entries), economy.seed()),
        own);
  }

  private void survey(long id, Ballot ballot, @Nullable Standing standing) {
    var round = new Round(id, ballot, relay.children().ids(), standing);
    open = round;
    Payload survey = Payload.of(ballot.survey());
    round.awaited.forEach(child -> tell(child, TreeMessage.Kind.SURVEY, id, survey));
    if (round.awaited.isEmpty()) {
      answer(round);
    }
  }

  private void stopWaitingFor(int child) {
    if (open != null && open.awaited.remove(child) && open.awaited.isEmpty()) {
      answer(open);
    }
  }

  private void answer(Round round) {
    if (round.standing == null) {
      close(round, round.ballot.conclude());
    } else {
      Payload report = Payload.of(round.ballot.report());
      relay.attachment().report(round.id, report);
      count(report);
    }
  }

  private void close(Round round, Ballot.Outcome outcome) {
    open = null;
    relay.store().setReplica(outcome.replica());
    if (round.standing != null) {
      node.recorder().event(Ledger.DECIDED, round.standing.toString(), outcome.replica() ? 1 : 0);
    }
    for (int child : round.heard) {
      relay.children().setWantsHigh(child, outcome.needsHigh().test(child));
      tell(child, TreeMessage.Kind.DECISION, round.id, outcome.decision());
    }
  }

  private void tell(int child, TreeMessage.Kind kind, long id, Payload body) {
    relay.children().tell(child, kind, id, body);
    count(body);
  }

  private void count(Payload message) {
    node.recorder().count(Ledger.MESSAGES, 1);
    node.recorder().count(Ledger.MESSAGE_BYTES, (double) message.length());
  }
}
