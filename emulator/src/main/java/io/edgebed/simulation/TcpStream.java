package io.edgebed.simulation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a TCP connection, sent in flights that each cross the path as a fluid.
 *
 * <p>A flight is as large as the window allows and moves at the stream's fair share of the path.
 * The next starts when it is through and its first acknowledgement is back. So a small window
 * leaves the links idle, or to others, for the rest of each round trip, and a large one fills them
 * and keeps its excess in the bottleneck's queue. A flight costs O(path) whatever its size, except
 * on a lossy path, where each segment's fate is drawn.
 */
final class TcpStream extends Flow {
  private final Fabric fabric;
  private final VirtualClock clock;
  private final RoutePair routes;
  private final boolean fromClient;
  private final CongestionControl control;

  private @Nullable Message first;
  private @Nullable Message last;
  private boolean open;

  private @Nullable Flight oldest;
  private @Nullable Flight newest;
  private int inFlight;
  private int mostInFlight;

  /**
   * Segments just acknowledged. As many can leave at the acknowledgements' pace; more are a burst.
   */
  private int clocked;

  private int quickAcks = Tcp.FIRST_QUICK_ACKS;

  /** Whether the receiver answers so promptly that Linux holds its acknowledgements back. */
  private boolean interactive;

  private @Nullable TcpStream reverse;
  private double roundTrip;
  private long lastSentAt;
  private long lastArrival;
  private long backoff;
  private long recoveryStart = -1;
  private boolean recovering;

  /** Lost bytes of the first message, which the sender finds out about at {@link #repairAt}. */
  private long missing;

  private long repairAt;

  private boolean sharing;
  private boolean sending;
  private double wireLeft;
  private long wireLeftAt;
  private long earliestArrival;

  /** From a segment's leaving the bottleneck to its arrival, with the way there added in. */
  private double lag;

  private @Nullable Link queuedAt;
  private double queued;

  TcpStream(Fabric fabric, RoutePair routes, boolean fromClient) {
    this.fabric = fabric;
    this.clock = fabric.clock;
    this.routes = routes;
    this.fromClient = fromClient;
    this.control = fabric.congestionControl.get();
  }

  /** Lets it send, once the handshake allows. */
  void open(TcpStream otherWay) {
    reverse = otherWay;
    open = true;
    lastSentAt = clock.now();
    roundTrip = routes.roundTrip(fromClient);
    send();
  }

  void write(Message message) {
    if (reverse != null) {
      reverse.interactive =
          reverse.lastArrival > 0 && clock.now() - reverse.lastArrival < Tcp.ACK_DELAY;
    }
    if (last != null) {
      last.next = message;
      last = message;
      return;
    }
    first = message;
    last = message;
    if (open && !sentAlone(message)) {
      absorbAcknowledgements();
      clocked = 0;
      if (inFlight == 0) {
        control.resume(clock.now() - lastSentAt, timeout());
        mostInFlight = 0;
        if (clock.now() - lastSentAt > timeout()) {
          quickAcks = Math.max(quickAcks, Tcp.QUICK_ACKS);
        }
      }
      send();
    }
  }

  /** The short way for a request that fits one packet and has a sound path to itself. */
  private boolean sentAlone(Message message) {
    if (!fromClient || inFlight > 0 || clock.now() < lastArrival) {
      return false;
    }
    routes.refresh();
    Route out = routes.from(true);
    long packet = message.unsent + Tcp.HEADER_BYTES;
    if (packet > out.mtu || out.broken || routes.from(false).broken) {
      return false;
    }
    long trip = out.cross((int) packet);
    if (trip == Route.LOST) {
      timeOut();
      return true;
    }
    first = null;
    last = null;
    lastSentAt = clock.now();
    lastArrival = clock.now() + trip;
    clock.set(message, lastArrival);
    return true;
  }

  /** Forgets all that has not left. */
  void discard() {
    first = null;
    last = null;
    missing = 0;
    sending = false;
    clock.cancel(this);
    rest();
  }

  /** When the receiver last got anything, or will from what has been sent. */
  long lastMoved() {
    return sending ? clock.now() : lastArrival;
  }

  @Override
  void rateChanged(double before) {
    if (sending) {
      wireLeft -= before * (clock.now() - wireLeftAt);
      wireLeftAt = clock.now();
      clock.set(this, clock.now() + Math.round(wireLeft / rate));
    }
  }

  private long timeout() {
    return Tcp.LEAST_TIMEOUT + Math.round(roundTrip);
  }

  @Override
  void fire() {
    if (sending) {
      sending = false;
      // A sender's last segment left it when the queue still held the ones before.
      lastSentAt = Math.max(lastSentAt, clock.now() - Math.round(queued / rate));
      lastArrival = Math.max(lastArrival, Math.max(earliestArrival, clock.now() + Math.round(lag)));
      Message message = Objects.requireNonNull(first);
      if (message.unsent == 0 && missing == 0) {
        first = message.next;
        message.next = null;
        if (first == null) {
          last = null;
        }
        clock.set(message, lastArrival);
        send();
        message.departed();
        return;
      }
    }
    send();
  }

  private void send() {
    Message message = first;
    if (message == null) {
      rest();
      return;
    }
    routes.refresh();
    Route out = routes.from(fromClient);
    if (out.broken || routes.from(!fromClient).broken) {
      out.carryOne((int) Math.min(out.mtu, message.unsent + Tcp.HEADER_BYTES));
      timeOut();
      return;
    }
    if (missing > 0 && (clock.now() >= repairAt || message.unsent == 0)) {
      if (clock.now() < repairAt && message.next == null) {
        rest();
        clock.set(this, repairAt);
        return;
      }
      // With more messages behind, the sender stays busy and only the receiver waits.
      lastArrival = Math.max(lastArrival, repairAt + Math.round(lag));
      message.unsent += missing;
      missing = 0;
    }
    absorbAcknowledgements();
    int room = Math.min(control.window(), Tcp.SEND_BUFFER_BYTES / out.mtu) - inFlight;
    if (room > 0) {
      launch(message, out, room);
    } else {
      pauseUntil(Objects.requireNonNull(oldest).acknowledgedAt);
    }
  }

  private void pauseUntil(long time) {
    leaveLinks();
    clock.set(this, time);
  }

  /** Nothing that was sent has arrived, so only the retransmission timer starts it again. */
  private void timeOut() {
    rest();
    if (backoff == 0) {
      control.timedOut();
    }
    backoff = Math.min(Tcp.LONGEST_TIMEOUT, backoff == 0 ? timeout() : 2 * backoff);
    clock.set(this, clock.now() + backoff);
  }

  private void launch(Message message, Route out, int room) {
    Route back = routes.from(!fromClient);
    int mss = out.mtu - Tcp.HEADER_BYTES;
    long bytes = Math.min(message.unsent, (long) room * mss);
    int segments = (int) Math.max(1, (bytes + mss - 1) / mss);
    long ipBytes = bytes + (long) segments * Tcp.HEADER_BYTES;
    int packet = (int) Math.min(out.mtu, ipBytes);
    if (segments == 1 && !out.carryOne(packet)) {
      timeOut();
      return;
    }
    backoff = 0;
    message.unsent -= bytes;
    inFlight += segments;
    // Acknowledgements release two segments each in slow start, so a short flight leaves while most
    // of the one before is still out.
    int overlap = Math.max(0, clocked - segments / 2);
    mostInFlight = Math.max(mostInFlight, Math.min(control.window(), inFlight + overlap));

    double waiting = out.standingDelay();
    double behindOthers =
        queuedAt == null ? waiting : Math.max(0, waiting - queued / queuedAt.rate);
    roundTrip = routes.roundTrip(fromClient) + waiting + back.standingDelay();
    lag = out.latency(packet) - (packet + out.overhead) / out.rate + out.jitter();
    earliestArrival = clock.now() + Math.round(behindOthers + out.latency(packet));
    boolean more = message.unsent > 0 || message.next != null;
    takeShare(out, segments, more);

    var flight = new Flight();
    flight.launchedAt = clock.now();
    flight.segments = segments;
    flight.roundTrip = roundTrip;
    flight.acknowledgedAt = clock.now() + Math.round(roundTrip - waiting + behindOthers);
    flight.spacing = (out.mtu + out.overhead) / rate;
    flight.segmentsPerAck = Tcp.segmentsPerAck(control.window(), roundTrip, out, fabric.bursts);
    flight.quicklyAcknowledged = quickAcks > 0 && !interactive && flight.segmentsPerAck == 2;
    flight.filledWindow = segments == room;
    if (newest == null) {
      oldest = flight;
    } else {
      newest.next = flight;
    }
    newest = flight;

    wireLeft = ipBytes + (double) segments * out.overhead;
    if (segments > 1) {
      int dropped = enqueue(flight, out);
      wireLeft -= wireLeft * dropped / segments;
      flight.cross(out, ipBytes);
      if (flight.lost > 0) {
        planRepair(flight, bytes, dropped, more);
      }
      flight.acknowledge(back, interactive ? 0 : quickAcks);
      quickAcks = Math.max(0, quickAcks - segments);
    }
    clocked = Math.max(0, clocked - segments);
    sending = true;
    lastSentAt = clock.now();
    wireLeftAt = clock.now();
    clock.set(this, clock.now() + Math.round(wireLeft / rate));
  }

  /** A lone segment, such as a request, is over too soon to take a share from anyone. */
  private void takeShare(Route out, int segments, boolean more) {
    double pacing = control.pacing(roundTrip);
    double wanted =
        pacing == 0 ? out.peakRate : Math.min(out.peakRate, (out.mtu + out.overhead) / pacing);
    if (sharing && (links != out.links || demand != wanted)) {
      leaveLinks();
    }
    if (!sharing && (segments > 1 || more)) {
      sharing = true;
      fabric.sharing.add(this, out.links, wanted);
    } else if (!sharing) {
      rate = out.rate;
    }
  }

  /** Puts a flight into the bottleneck's queue, and gives how many segments that drops. */
  private int enqueue(Flight flight, Route out) {
    if (out.links.length == 0) {
      return 0;
    }
    int hop = out.bottleneck();
    Link link = out.links[hop];
    double frame = out.mtu + out.overhead;
    double outstanding = inFlight * frame;
    double delivery = Math.min(rate, outstanding / Math.max(1, roundTrip));
    double standing = outstanding - delivery * routes.roundTrip(fromClient);
    // What no acknowledgement paces comes as fast as the links before this one let it.
    double unpaced = Math.max(0, flight.segments - clocked) * frame;
    double burst =
        unpaced
            * (1 - link.rate / Math.min(out.rateBefore(hop), frame / control.pacing(roundTrip)));
    keepQueued(null, 0);
    int cutOff = link.backlog().cutOff(burst);
    keepQueued(link, standing);
    return flight.passQueue(out, hop, cutOff, clocked > 0 || control.pacing(roundTrip) > 0);
  }

  private void planRepair(Flight flight, long bytes, int dropped, boolean more) {
    missing += bytes * flight.lost / flight.segments;
    int followers = more ? flight.segments : flight.segments - 1 - flight.lastLoss;
    double sentAfter =
        Math.min(flight.lastLoss + Tcp.DUPLICATE_ACKS, flight.segments - dropped) * flight.spacing;
    repairAt = clock.now() + Math.round(sentAfter + Tcp.timeToNoticeLoss(followers, roundTrip));
  }

  private void absorbAcknowledgements() {
    while (oldest != null && oldest.acknowledgedAt <= clock.now()) {
      Flight flight = oldest;
      oldest = flight.next;
      if (oldest == null) {
        newest = null;
      }
      inFlight -= flight.segments;
      clocked += flight.segments;
      // What was sent before the sender reacted tells it nothing new.
      if (flight.launchedAt >= recoveryStart) {
        if (!recovering) {
          control.acknowledged(flight, mostInFlight);
        }
        recovering = flight.firstSignal != Flight.UNHARMED && control.congested();
        if (recovering) {
          recoveryStart = flight.acknowledgedAt;
        }
      }
    }
  }

  private void keepQueued(@Nullable Link link, double bytes) {
    if (queuedAt != null) {
      queuedAt.backlog().bytes -= queued;
    }
    queuedAt = link;
    // Whole bytes add up exactly, so a queue that all have left is empty.
    queued = Math.max(0, Math.rint(bytes));
    if (link != null) {
      link.backlog().bytes += queued;
    }
  }

  private void leaveLinks() {
    if (sharing) {
      sharing = false;
      fabric.sharing.remove(this);
    }
  }

  private void rest() {
    leaveLinks();
    keepQueued(null, 0);
  }
}
