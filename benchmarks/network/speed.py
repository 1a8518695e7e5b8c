#!/usr/bin/env python3
"""One CUBIC flow with a round trip of 4 ms: ten of Edgebed's links beside one of ns-3's.

Needs root, and Debian's iperf3 iputils-ping iproute2 ethtool g++ ns3 libns3-dev libgsl-dev.
"""

import argparse
import tempfile
from statistics import median
from typing import Callable

import harness
from harness import Run

ONE_WAY_MS = 2
SCRIPT = harness.ping(50, 0.01) + "\n" + harness.iperf(seconds=3, omit=1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    rounds = parser.parse_args().rounds
    path = harness.chain(10, "100Gbit/s", ONE_WAY_MS)
    with tempfile.TemporaryDirectory() as folder:
        program = f"{folder}/ns3-link"
        source = str(harness.HERE / "ns3-link.cc")
        libraries = [f"-lns3-{module}" for module in ("core", "network", "tap-bridge")]
        compiler = ["g++", "-O2", "-std=c++17", "-rdynamic"]
        harness.execute([*compiler, source, "-o", program, *libraries])
        rivals: dict[str, Callable[[], Run]] = {
            "ns-3, 1 link": lambda: harness.on_peer(["ns3", program, str(ONE_WAY_MS)], SCRIPT),
            "Edgebed, 10 links": lambda: harness.on_edgebed(path, SCRIPT),
            "The same, bursts off": lambda: harness.on_edgebed(path, SCRIPT, ["--no-bursts"]),
        }
        results = [[measure() for measure in rivals.values()] for _ in range(rounds)]
    harness.heading("Link", "Mbit/s", "Times ns-3", "Idle RTT over 4 ms", "Verdict")
    for column, name in enumerate(rivals):
        runs = [each[column] for each in results]
        ratios = [each[column].megabits() / each[0].megabits() for each in results]
        round_trip = median(median(run.round_trips()) for run in runs)
        harness.row(
            name,
            f"{median(run.megabits() for run in runs):,.0f}",
            f"{median(ratios):.1f} ({min(ratios):.1f} to {max(ratios):.1f})",
            f"{round_trip - 2 * ONE_WAY_MS:+.2f} ms",
            harness.verdicts(runs),
        )


if __name__ == "__main__":
    main()
