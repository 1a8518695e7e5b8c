#!/usr/bin/env python3
"""What a large network costs to bring up, and what 200 flows carry across one.

Needs Debian's iperf3 iputils-ping iproute2.
"""

import argparse
import re
import tempfile
import time
from pathlib import Path

import harness

PAIRS = 10
FLOWS_PER_PAIR = 20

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


def many_flows(folder: str, access_megabits: int) -> None:
    hosts = [f"{role}{i}={47 * i + 500 * (role == 'b')}" for i in range(PAIRS) for role in "ab"]
    script = f"""
        cd "$(mktemp -d)"
        for i in $(seq 0 {PAIRS - 1}); do
            on b$i timeout 40 iperf3 --server --one-off >/dev/null &
            until on b$i ss -Hltn | grep -q 5201; do sleep 0.05; done
        done
        for i in $(seq 0 {PAIRS - 1}); do
            on a$i iperf3 --client b$i --parallel {FLOWS_PER_PAIR} --time 8 --omit 3 \\
                --json >$i &
        done
        wait
        cat ./*
        rm -r "$PWD"
    """
    options = ["--link", "*,* rate=10Gbit/s", "--link", f"host:*,* rate={access_megabits}Mbit/s"]
    run = harness.on_topology(generate(1001, folder), hosts, script, options)
    harness.heading("Flows over 1,001 routers", "Goodput, Mbit/s", "Loop busy", "Verdict")
    harness.row(
        str(sum(len(report["end"]["streams"]) for report in run.reports())),
        f"{run.megabits():,.0f}",
        f"{run.network['fidelity']['load']:.0%}",
        "; ".join([run.verdict, *run.network["reasons"]]),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["start-up", "flows"])
    parser.add_argument("--access", type=int, default=120, help="each host's link, in Mbit/s")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if given.only != "flows":
            start_up(folder)
            print()
        if given.only != "start-up":
            many_flows(folder, given.access)


if __name__ == "__main__":
    main()
