package io.edgebed.simulation;

import io.edgebed.network.routing.Routes;

/** The two routes of one TCP connection, which follow the network's changes. */
final class RoutePair {
  private final Fabric fabric;
  private final int client;
  private final int server;
  private final int outHash;
  private final int backHash;
  private Route out;
  private Route back;

  /** The server is negative if no host has the address. */
  RoutePair(Fabric fabric, int client, int clientPort, int server, int address, int port) {
    this.fabric = fabric;
    this.client = client;
    this.server = server;
    int own = fabric.spec.hosts().get(client).address();
    outHash = Routes.flowHash(own, address, Tcp.PROTOCOL, clientPort, port);
    backHash = Routes.flowHash(address, own, Tcp.PROTOCOL, port, clientPort);
    out = fabric.route(client, server, outHash);
    back = server < 0 ? out : fabric.route(server, client, backHash);
  }

  void refresh() {
    if (out.epoch != fabric.epoch()) {
      out = fabric.route(client, server, outHash);
      back = server < 0 ? out : fabric.route(server, client, backHash);
    }
  }

  Route from(boolean theClient) {
    return theClient ? out : back;
  }

  /** A full segment's trip and its acknowledgement's, through empty queues. */
  double roundTrip(boolean fromClient) {
    Route data = from(fromClient);
    return data.latency(data.mtu) + from(!fromClient).latency(Tcp.HEADER_BYTES);
  }
}
