#!/usr/bin/env python3
"""What a large network costs to bring up, and what 200 flows carry across one.

Needs Debian's iperf3 iputils-ping iproute2.
"""

import argparse
import re
import tempfile
import time
from collections import Counter
from pathlib import Path
from statistics import median

import harness

PAIRS = 10
FLOWS = 200

# The first ping's answer shows that the network is up. $PPID is Edgebed.
START_UP = "on h0 ping -c 1 h1 >/dev/null && date +%s.%N && cat /proc/$PPID/status /proc/meminfo"


def kilobytes(text: str, *names: str) -> int:
    return sum(int(re.findall(rf"^{name}:\s+(\d+)", text, re.MULTILINE)[0]) for name in names)


def kernel_memory(meminfo: str) -> int:
    return kilobytes(meminfo, "Slab", "Percpu", "VmallocUsed")


def generate(routers: int, folder: str) -> str:
    file = f"{folder}/{routers}.csv"
    harness.execute(
        [harness.EDGEBED, "topo", "generate", "--routers", str(routers), "--seed", "1", "-o", file]
    )
    return file


def start_up(folder: str) -> None:
    harness.heading("Routers", "Hosts", "Up after", "Process", "Kernel")
    for routers, hosts in ((100, 100), (1001, 1001), (10_010, 1001)):
        topology = generate(routers, folder)
        time.sleep(3)  # The kernel is still removing the last run's namespaces.
        before = kernel_memory(Path("/proc/meminfo").read_text())
        start = time.time()
        run = harness.on_topology(
            topology, (f"h{i}={i * routers // hosts}" for i in range(hosts)), START_UP
        )
        harness.row(
            f"{routers:,}",
            f"{hosts:,}",
            f"{float(run.output.split()[0]) - start:.1f} s",
            f"{kilobytes(run.output, 'VmHWM') / 1000:.0f} MB",
            f"{(kernel_memory(run.output) - before) / 1000:.0f} MB",
        )


def flows(pairs: list[tuple[str, str]]) -> str:
    """A script for 200 flows, shared among pairs of sender and receiver."""
    lines = ['cd "$(mktemp -d)"']
    for port, (_, receiver) in enumerate(pairs, start=5201):
        lines.append(f"on {receiver} timeout 40 iperf3 --server --one-off -p {port} >/dev/null &")
        lines.append(f"until on {receiver} ss -Hltn | grep -q {port}; do sleep 0.05; done")
    for port, (sender, receiver) in enumerate(pairs, start=5201):
        load = f"--parallel {FLOWS // len(pairs)} --time 5 --omit 2 --json"
        lines.append(f"on {sender} iperf3 --client {receiver} -p {port} {load} >{port} &")
    return "\n".join([*lines, "wait", "cat ./*", 'rm -r "$PWD"'])


def show(name: str, runs: list[harness.Run]) -> None:
    verdicts = Counter(run.verdict for run in runs)
    harness.row(
        name,
        f"{median(run.megabits() for run in runs):,.0f}",
        ", ".join(f"{count} {verdict}" for verdict, count in verdicts.most_common()),
    )


def many_flows(folder: str, rounds: int) -> None:
    harness.heading(f"{FLOWS} CUBIC flows", "Goodput, Mbit/s", "Verdicts")
    link = harness.chain(1, "1.1Gbit/s", 2)
    runs = [harness.on_edgebed(link, flows([("a", "b")] * 2)) for _ in range(rounds)]
    show("One link of 1.1 Gbit/s, 4 ms RTT", runs)
    topology = generate(1001, folder)
    pairs = [(f"a{i}", f"b{i}") for i in range(PAIRS)]
    hosts = [f"{role}{i}={47 * i + 500 * (role == 'b')}" for i in range(PAIRS) for role in "ab"]
    options = ["--link", "*,* rate=10Gbit/s", "--link", "host:*,* rate=110Mbit/s"]
    runs = [harness.on_topology(topology, hosts, flows(pairs), options) for _ in range(rounds)]
    show(f"1,001 routers, {PAIRS} pairs of hosts at 110 Mbit/s", runs)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["start-up", "flows"])
    parser.add_argument("--rounds", type=int, default=5, help="of the flows")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if given.only != "flows":
            start_up(folder)
            print()
        if given.only != "start-up":
            many_flows(folder, given.rounds)


if __name__ == "__main__":
    main()
