package io.edgebed.simulation;

import java.util.HashMap;
import java.util.Map;

/** The machines on a simulated network, each in its present life. */
final class SimulatedHosts {
  final Fabric fabric;

  private final DatagramCarrier carrier;
  private final Map<Integer, Integer> indexByAddress = new HashMap<>();
  private final SimulatedHost[] hosts;

  /** Every machine is up, and runs nothing yet. */
  SimulatedHosts(Fabric fabric) {
    this.fabric = fabric;
    hosts = new SimulatedHost[fabric.spec.hosts().size()];
    carrier = new DatagramCarrier(fabric, (host, datagram) -> at(host).udp.receive(datagram));
    for (int index = 0; index < hosts.length; index++) {
      hosts[index] = new SimulatedHost(this, carrier, index);
      indexByAddress.put(hosts[index].address, index);
    }
  }

  /** Starts a machine afresh. */
  SimulatedHost boot(int index) {
    hosts[index].shutDown();
    hosts[index] = new SimulatedHost(this, carrier, index);
    return hosts[index];
  }

  SimulatedHost at(int index) {
    return hosts[index];
  }

  /** The machine with an address, or -1. */
  int indexOf(int address) {
    return indexByAddress.getOrDefault(address, -1);
  }
}
