#!/usr/bin/env python3
"""Four CUBIC flows through one drop-tail bottleneck: bursts on, bursts off, and the kernel's tbf.

Needs Debian's iperf3 iputils-ping iproute2 ethtool, and root for the comparison with tbf.
"""

import argparse
import os
from statistics import mean

import harness
from harness import Run

QUEUE_MS = 10
SEGMENT_BITS = 1448 * 8


def script(seconds: int) -> str:
    probe = harness.ping(seconds * 100, 0.01) + f" -w {seconds}"
    return harness.iperf(seconds, options="--parallel 4", beside=probe)


def show(name: str, runs: list[Run], base_ms: float) -> None:
    """Every figure is the hosts' own, so that all three are measured alike."""
    sent = [run.reports()[0]["end"]["sum_sent"] for run in runs]
    segments = sum(each["bytes"] for each in sent) * 8 / SEGMENT_BITS
    harness.row(
        name,
        f"{mean(run.megabits() for run in runs):.1f}",
        f"{sum(each['retransmits'] for each in sent) / segments:.4%}",
        f"{mean(mean(run.round_trips()) for run in runs) - base_ms:.2f} ms",
        harness.verdicts(runs),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rate", type=int, default=100, help="Mbit/s")
    parser.add_argument("--rtt", type=float, default=0, help="ms; tbf takes part only at 0")
    parser.add_argument("--seconds", type=int, default=10)
    parser.add_argument("--rounds", type=int, default=2)
    given = parser.parse_args()
    queue = given.rate * QUEUE_MS * 125
    link = harness.chain(1, f"{given.rate}Mbit/s", given.rtt / 2)
    options = ["--link", f"0,1 queue={queue}B"]
    load = script(given.seconds)
    runs: dict[str, list[Run]] = {"Bursts on": [], "Bursts off": [], "tbf on veth": []}
    for _ in range(given.rounds):
        runs["Bursts on"].append(harness.on_edgebed(link, load, options))
        runs["Bursts off"].append(harness.on_edgebed(link, load, [*options, "--no-bursts"]))
        if given.rtt == 0 and os.geteuid() == 0:
            # tbf counts a frame's 14-byte header towards its limit.
            limit = str(queue * 1514 // 1500)
            runs["tbf on veth"].append(harness.on_peer(["tbf", str(given.rate), limit], load))
    title = f"{given.rate} Mbit/s, {given.rtt:g} ms RTT"
    harness.heading(title, "Goodput, Mbit/s", "Loss", "Queueing delay", "Verdict")
    for name, results in runs.items():
        if results:
            show(name, results, given.rtt)


if __name__ == "__main__":
    main()
