"""attach() against real Mininet. Run these as root, behind the script "isolated"."""

import re
import sys
import tempfile
import unittest
from pathlib import Path

from mininet.net import Mininet

import edgebed_mininet
from edgebed_mininet import EdgebedError

LINKS = """source,target,bandwidth,delay,loss
a,b,10Mbit/s,20ms,0%
b,it's $HOME,10Mbit/s,1ms,0%
b,lossy,10Mbit/s,1ms,30%
"""

LISTEN = """
import socket
udp = socket.socket(type=socket.SOCK_DGRAM)
udp.bind(("", 7000))
udp.setsockopt(socket.IPPROTO_IP, socket.IP_ADD_MEMBERSHIP, bytes([239, 1, 1, 1, 0, 0, 0, 0]))
udp.settimeout(60)
print(udp.recv(100).decode())
"""

ANNOUNCE = """
import socket, time
udp = socket.socket(type=socket.SOCK_DGRAM)
udp.setsockopt(socket.IPPROTO_IP, socket.IP_MULTICAST_TTL, 16)
for _ in range(600):
    udp.sendto(b"to the group", ("239.1.1.1", 7000))
    time.sleep(0.1)
"""


class AttachTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.topology = Path(folder.name, "my links.csv")
        self.topology.write_text(LINKS)
        edgebed_mininet.keep_machine_limits()
        self.net = Mininet(controller=None)
        self.addCleanup(lambda: self.net.stop())
        self.h1, self.h2, self.h3, self.h4 = (self.net.addHost(f"h{n}") for n in range(1, 5))
        self.net.addLink(self.h1, self.h2)
        self.net.start()

    def test_hosts_meet_delay_rate_loss_and_multicast_and_get_their_links_back(self) -> None:
        self.h1.setDefaultRoute("via 10.0.0.2")
        routes = self.h1.cmd("ip route")
        routers = {"h1": "a", "h2": "b", "h3": "it's $HOME", "h4": "lossy"}
        with edgebed_mininet.attach(self.net, self.topology, routers) as network:
            self.assertEqual(0, self.net.ping([self.h1, self.h2, self.h3]))
            for _, _, (_, received, least_ms, *_) in self.net.pingFull([self.h1, self.h2]):
                self.assertEqual(1, received)
                self.assertGreaterEqual(least_ms, 40)

            at_server = self.net.iperf([self.h1, self.h2], seconds=1, fmt="m")[0]
            self.assertLess(float(at_server.split()[0]), 10)
            at_server = self.net.iperf([self.h1, self.h2], "UDP", "20M", "m", seconds=1)[1]
            self.assertLess(float(at_server.split()[0]), 10)

            pings = self.h2.cmd("ping -q -c 200 -i 0.002 -W 5", self.h4.IP())
            # 49% come back from a link that loses 30% each way.
            self.assertAlmostEqual(98, int(re.findall(r"(\d+) received", pings)[0]), delta=35)

            self.assert_multicast_reaches_both()
        self.assertIn(network.verdict, ("faithful", "degraded", "invalid"))
        self.assertEqual(routes.split(), self.h1.cmd("ip route").replace("linkdown", "").split())
        self.assertEqual(0, self.net.ping([self.h1, self.h2]))

    def assert_multicast_reaches_both(self) -> None:
        listeners = [host.popen([sys.executable, "-c", LISTEN]) for host in (self.h2, self.h3)]
        with self.h1.popen([sys.executable, "-c", ANNOUNCE]) as sender:
            heard = [listener.communicate()[0] for listener in listeners]
            sender.kill()
        self.assertEqual([b"to the group\n"] * 2, heard)

    def test_a_mistake_is_explained_and_leaves_the_hosts_as_they_were(self) -> None:
        with self.assertRaisesRegex(EdgebedError, "'h9' is no host"):
            edgebed_mininet.attach(self.net, self.topology, {"h9": "a"})
        with self.assertRaisesRegex(EdgebedError, "no router 'lossi'.*'lossy'"):
            edgebed_mininet.attach(self.net, self.topology, {"h1": "a", "h2": "lossi"})
        self.assertEqual(0, self.net.ping([self.h1, self.h2]))
