package io.edgebed.simulation;

import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One direction of a TCP connection, sent in flights that each cross the path as a fluid. */
final class TcpStream extends Flow {
  private static final class Flight {
    long acknowledgedAt;
    int segments;
    boolean congested;
  }

  private final Fabric fabric;
  private final VirtualClock clock;
  private final RoutePair routes;
  private final boolean fromClient;
  private final CongestionWindow window = new CongestionWindow();
  private final ArrayDeque<Flight> flights = new ArrayDeque<>(2);
  private final Event wake = Event.of(this::wake);

  private @Nullable Message first;
  private @Nullable Message last;
  private boolean open;
  private boolean sharing;
  private boolean sending;
  private int inFlight;
  private int mostInFlight;
  private long lastSentAt;
  private long lastArrival;
  private long backoff;
  private long recoveringUntil;
  private double wireLeft;
  private long wireLeftAt;
  private long earliestArrival;
  private double lag;
  private @Nullable Link queuedAt;
  private double queued;

  TcpStream(Fabric fabric, RoutePair routes, boolean fromClient) {
    this.fabric = fabric;
    this.clock = fabric.clock;
    this.routes = routes;
    this.fromClient = fromClient;
  }

  /** Lets it send, once the handshake allows. */
  void open() {
    open = true;
    lastSentAt = clock.now();
    send();
  }

  void write(Message message) {
    if (last != null) {
      last.next = message;
      last = message;
      return;
    }
    first = message;
    last = message;
    if (open) {
      absorbAcknowledgements();
      if (inFlight == 0) {
        window.resume(clock.now() - lastSentAt, timeout());
        mostInFlight = 0;
      }
      send();
    }
  }

  /** Forgets all that has not left. */
  void discard() {
    first = null;
    last = null;
    sending = false;
    clock.cancel(wake);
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
      clock.set(wake, clock.now() + Math.round(wireLeft / rate));
    }
  }

  private long timeout() {
    return Tcp.LEAST_TIMEOUT + Math.round(routes.roundTrip(fromClient));
  }

  private void wake() {
    if (sending) {
      sending = false;
      lastSentAt = clock.now();
      lastArrival = Math.max(lastArrival, Math.max(earliestArrival, clock.now() + Math.round(lag)));
      Message message = Objects.requireNonNull(first);
      if (message.unsent == 0) {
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
      rest();
      out.carryOne((int) Math.min(out.mtu, message.unsent + Tcp.HEADER_BYTES));
      if (backoff == 0) {
        window.timedOut();
      }
      backoff = Math.min(Tcp.LONGEST_TIMEOUT, backoff == 0 ? timeout() : 2 * backoff);
      clock.set(wake, clock.now() + backoff);
      return;
    }
    backoff = 0;
    absorbAcknowledgements();
    int room = Math.min(window.segments(), Tcp.SEND_BUFFER_BYTES / out.mtu) - inFlight;
    if (room > 0) {
      launch(message, out, room);
    } else {
      leaveLinks();
      clock.set(wake, flights.element().acknowledgedAt);
    }
  }

  private void launch(Message message, Route out, int room) {
    int mss = out.mtu - Tcp.HEADER_BYTES;
    long bytes = Math.min(message.unsent, (long) room * mss);
    int segments = (int) Math.max(1, (bytes + mss - 1) / mss);
    long ipBytes = bytes + (long) segments * Tcp.HEADER_BYTES;
    message.unsent -= bytes;
    inFlight += segments;
    mostInFlight = Math.max(mostInFlight, inFlight);

    Route back = routes.from(!fromClient);
    double base = routes.roundTrip(fromClient);
    double waiting = out.standingDelay();
    double others = queuedAt == null ? waiting : Math.max(0, waiting - queued / queuedAt.rate);
    int packet = (int) Math.min(out.mtu, ipBytes);
    double roundTrip = base + waiting + back.standingDelay();
    var flight = new Flight();
    flight.segments = segments;
    flight.acknowledgedAt = clock.now() + Math.round(roundTrip);
    flights.add(flight);
    lag = out.latency(packet) - (packet + out.overhead) / out.rate + out.jitter();
    earliestArrival = clock.now() + Math.round(others + out.latency(packet));
    if (out.lossy) {
      for (int i = 0; i < segments; i++) {
        double repair = 0;
        while (!out.carryOne((int) (ipBytes / segments))) {
          repair += repair == 0 && segments > 1 ? roundTrip : timeout();
          flight.congested = true;
        }
        earliestArrival = Math.max(earliestArrival, clock.now() + Math.round(repair + lag));
      }
    } else {
      out.carry(segments, ipBytes);
    }
    int acks = (segments + 1) / 2;
    back.carry(acks, (long) acks * Tcp.HEADER_BYTES);

    if (sharing && links != out.shares) {
      leaveLinks();
    }
    if (!sharing && segments > 1) {
      sharing = true;
      fabric.sharing.add(this, out.shares, out.rate);
    }
    sending = true;
    wireLeft = ipBytes + (double) segments * out.overhead;
    wireLeftAt = clock.now();
    clock.set(wake, clock.now() + Math.round(wireLeft / (sharing ? rate : out.rate)));
    if (sharing && out.links.length > 0) {
      double frame = out.mtu + out.overhead;
      double outstanding = inFlight * frame;
      Link link = out.bottleneck();
      keepQueued(link, outstanding - Math.min(rate, outstanding / Math.max(1, roundTrip)) * base);
      if (link.standing > link.buffer && clock.now() >= recoveringUntil) {
        flight.congested = true;
        link.drop(Drop.QUEUE_FULL, 1);
      }
    }
  }

  private void absorbAcknowledgements() {
    while (!flights.isEmpty() && flights.element().acknowledgedAt <= clock.now()) {
      Flight flight = flights.remove();
      inFlight -= flight.segments;
      double roundTrip = routes.roundTrip(fromClient);
      if (!flight.congested) {
        window.acknowledged(flight.segments, mostInFlight, flight.acknowledgedAt, roundTrip);
      } else if (flight.acknowledgedAt >= recoveringUntil) {
        window.congested();
        recoveringUntil = flight.acknowledgedAt + Math.round(roundTrip);
      }
    }
  }

  private void keepQueued(@Nullable Link link, double bytes) {
    if (queuedAt != null) {
      queuedAt.standing = Math.max(0, queuedAt.standing - queued);
    }
    queuedAt = link;
    queued = Math.max(0, Math.rint(bytes));
    if (link != null) {
      link.standing += queued;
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
