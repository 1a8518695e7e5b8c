"""Runs one shell script on Edgebed or on a peer, and reads what it printed.

Either way the script has `on HOST COMMAND...`, hosts a and b, and $EDGEBED_IP_b.
"""

import json
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterable, Sequence

HERE = Path(__file__).resolve().parent
EDGEBED = str(HERE.parent.parent / "edgebed")
PAYLOAD_SHARE = 1448 / 1538
PATIENCE_SECONDS = 120


@dataclass(frozen=True)
class Run:
    """What a script printed, and for Edgebed its network.json."""

    output: str
    network: dict[str, Any]

    @property
    def verdict(self) -> str:
        return str(self.network.get("verdict", ""))

    def reports(self) -> list[dict[str, Any]]:
        """The reports that `iperf3 --json` printed."""
        reports = []
        start = self.output.find("{")
        while start >= 0:
            report, end = json.JSONDecoder().raw_decode(self.output, start)
            if "error" in report:
                sys.exit(f"iperf3: {report['error']}")
            reports.append(report)
            start = self.output.find("{", end)
        return reports

    def megabits(self) -> float:
        """The goodput of all iperf3's flows, as their receivers saw it."""
        ends = [report["end"]["sum_received"] for report in self.reports()]
        return sum(float(end["bits_per_second"]) for end in ends) / 1e6

    def round_trips(self) -> list[float]:
        """The times that ping printed, in milliseconds."""
        words = self.output.split()
        return [float(word[5:]) for word in words if word.startswith("time=")]


def iperf(seconds: int, omit: int = 2, options: str = "", beside: str = ":") -> str:
    """A script for CUBIC traffic from a to b, with a command that starts when measuring does."""
    return f"""
        on b timeout {seconds + omit + 20} iperf3 --server --one-off >/dev/null &
        until on b ss -Hltn | grep -q 5201; do sleep 0.05; done
        beside=$(mktemp)
        (sleep {omit}; {beside}) >"$beside" &
        on a iperf3 --client "$EDGEBED_IP_b" --time {seconds} --omit {omit} --json {options}
        wait
        cat "$beside"
        rm "$beside"
    """


def ping(count: int, interval: float) -> str:
    return f'on a ping -n -c {count} -i {interval} -W 1 "$EDGEBED_IP_b"'


def chain(links: int, rate: str, one_way_ms: float) -> str:
    """A link list: routers 0 to `links` in a row, with the delay spread evenly."""
    rows = (f"{i},{i + 1},{rate},{one_way_ms / links:f}ms\n" for i in range(links))
    return "source,target,bandwidth,delay\n" + "".join(rows)


def on_edgebed(link_list: str, script: str, options: Sequence[str] = ()) -> Run:
    """Runs a script with a at the first router of a chain and b at the last."""
    last = link_list.splitlines()[-1].split(",")[1]
    with tempfile.TemporaryDirectory() as folder:
        topology = Path(folder, "links.csv")
        topology.write_text(link_list)
        return on_topology(str(topology), ["a=0", f"b={last}"], script, options)


def on_topology(
    topology: str, hosts: Iterable[str], script: str, options: Sequence[str] = ()
) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        command = [EDGEBED, "net", topology, "--host", *hosts, "--out", folder, *options]
        command += ["--congestion-control", "cubic"]
        output = execute([*command, "--", "bash", "-c", script])
        return Run(output, json.loads(Path(folder, "network.json").read_text()))


def on_peer(peer: Sequence[str], script: str) -> Run:
    """Runs a script through peer.sh, in namespaces that end with it. That takes root."""
    private = ["unshare", "--pid", "--fork", "--kill-child", "--mount-proc", "--net"]
    return Run(execute([*private, "bash", str(HERE / "peer.sh"), script, *peer]), {})


def execute(command: Sequence[str]) -> str:
    done = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE_SECONDS)
    if done.returncode != 0:
        sys.exit(f"{command[0]} failed with status {done.returncode}:\n{done.stderr}")
    return done.stdout


def heading(*cells: str) -> None:
    row(*cells)
    row(*["---"] * len(cells))


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def verdicts(runs: Iterable[Run]) -> str:
    return ", ".join(sorted({run.verdict for run in runs}))
