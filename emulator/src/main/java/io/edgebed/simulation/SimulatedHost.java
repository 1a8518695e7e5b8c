package io.edgebed.simulation;

import io.edgebed.node.host.DatagramPort;
import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.HttpConnection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Timer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One life of one machine, in virtual time. */
final class SimulatedHost implements Host {
  /** Linux's net.ipv4.ip_local_port_range. */
  private static final int FIRST_FREE_PORT = 32768;

  private static final int FREE_PORTS = 28232;

  final SimulatedHosts hosts;
  final VirtualClock clock;
  final int index;
  final int address;
  final UdpPorts udp;

  final OpenSocket sockets = new OpenSocket();
  private final Map<Integer, QueryService> queryServices = new HashMap<>();
  private @Nullable Consumer<Exchange> httpService;
  private int portsTaken;
  private boolean alive = true;

  SimulatedHost(SimulatedHosts hosts, DatagramCarrier carrier, int index) {
    this.hosts = hosts;
    this.clock = hosts.fabric.clock;
    this.index = index;
    this.address = hosts.fabric.spec.hosts().get(index).address();
    this.udp = new UdpPorts(this, carrier);
  }

  @Override
  public long now() {
    return clock.now();
  }

  @Override
  public Timer at(long time, Runnable task) {
    var timer = new NodeTimer(task);
    clock.set(timer, time);
    return timer;
  }

  @Override
  public void serveHttp(Consumer<Exchange> service) {
    httpService = service;
  }

  @Override
  public HttpConnection connect(int address, long patienceNanos) {
    return closedIfDead(new HttpClientSocket(this, address, patienceNanos));
  }

  @Override
  public DatagramPort openPort(int port, DatagramPort.Listener listener) {
    return closedIfDead(udp.open(port, listener));
  }

  @Override
  public DatagramPort joinGroup(int group, int port, DatagramPort.Listener listener) {
    return closedIfDead(udp.join(group, port, listener));
  }

  @Override
  public void serveQueries(int port, QueryService service) {
    queryServices.put(port, service);
  }

  @Override
  public void query(
      int address, int port, byte[] message, long patienceNanos, Consumer<Optional<byte[]>> reply) {
    if (alive) {
      QuerySocket.ask(this, address, port, message, patienceNanos, reply);
    }
  }

  @Override
  public void shutDown() {
    alive = false;
    sockets.crashAll();
  }

  boolean isAlive() {
    return alive;
  }

  int freePort() {
    portsTaken = (portsTaken + 1) % FREE_PORTS;
    return FIRST_FREE_PORT + portsTaken;
  }

  boolean listensOn(int port) {
    return alive && (port == HTTP_PORT ? httpService != null : queryServices.containsKey(port));
  }

  /** Takes a connection to a port that it {@linkplain #listensOn listens on}. */
  TcpConnection.End accept(TcpConnection connection, int port) {
    return port == HTTP_PORT
        ? new HttpServerSocket(this, connection, Objects.requireNonNull(httpService))
        : new ServerSocket(this, connection);
  }

  QueryService queryService(int port) {
    return Objects.requireNonNull(queryServices.get(port));
  }

  /** The callback in which a node shuts its host down still runs to its end. */
  private <T> T closedIfDead(T socket) {
    if (!alive) {
      shutDown();
    }
    return socket;
  }

  private final class NodeTimer extends Event implements Timer {
    private final Runnable task;

    NodeTimer(Runnable task) {
      this.task = task;
    }

    @Override
    void fire() {
      if (alive) {
        task.run();
      }
    }

    @Override
    public void cancel() {
      clock.cancel(this);
    }
  }
}
