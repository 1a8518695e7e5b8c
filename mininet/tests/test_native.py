"""EdgebedTopo. Whether the kernel has netem is dictated here, so that both cases are seen."""

import tempfile
import unittest
from pathlib import Path
from unittest import mock

from edgebed_mininet import EdgebedError, EdgebedTopo

LINKS = """source,target,bandwidth,delay,loss,queue
a,b,12Mbit/s,10ms,0.5%,30packets
b,c,12Mbit/s,1ms,0%,30packets
c,a,12Mbit/s,1ms,0%,30packets
"""


class NativeTest(unittest.TestCase):
    def build(self, netem: bool, shape: str = "all") -> EdgebedTopo:
        with tempfile.TemporaryDirectory() as folder, mock.patch(
            "edgebed_mininet.shaping._kernel_has", lambda discipline: netem or discipline != "netem"
        ):
            file = Path(folder, "triangle.csv")
            file.write_text(LINKS)
            return EdgebedTopo(file, ["a", "b"], shape, ["--weights=delay"])

    def test_links_carry_the_files_values_and_routes_take_the_shortest_path(self) -> None:
        topo = self.build(netem=True)
        self.assertEqual({"a": "h1", "b": "h2"}, topo.host_at)
        near = topo.linkInfo("r1", "r2")["params1"]
        # The queue's 30 packets, and the 10 that 12 Mbit/s puts on a wire of 10 ms.
        self.assertEqual(
            (12, "10.000000ms", 0.5, 40),
            (near["bw"], near["delay"], near["loss"], near["max_queue_size"]),
        )
        at_c = topo.linkInfo("r3", "r1")["params1"]["ip"].removesuffix("/30")
        self.assertEqual([f"route add 10.0.1.0/24 via {at_c}"], topo.nodeInfo("r1")["routes"])

    def test_without_netem_it_stops_unless_only_rates_are_asked_for(self) -> None:
        with self.assertRaisesRegex(EdgebedError, r"no netem.*attach\(\).*shape=rate"):
            self.build(netem=False)
        near = self.build(netem=False, shape="rate").linkInfo("r1", "r2")["params1"]
        self.assertEqual({"bw", "ifconfig", "ip"}, set(near))
