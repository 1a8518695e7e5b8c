"""A stand-in for Mininet.iperf(), with the same arguments and result.

Mininet 2.3.0's own waits for ever for a line that iperf stopped printing in 2.0.14, and begins by
killing every iperf on the machine.
"""

from __future__ import annotations

import re
import subprocess
import threading
from collections.abc import Sequence

from mininet.log import output
from mininet.net import Mininet
from mininet.node import Host

from .launcher import EdgebedError

_PATIENCE_SECONDS = 60


def iperf(
    net: Mininet,
    hosts: Sequence[Host] | None = None,
    l4Type: str = "TCP",
    udpBw: str = "10M",
    fmt: str | None = None,
    seconds: float = 5,
    port: int = 5001,
) -> list[str]:
    """The rate at the server and at the client, such as "9.5 Mbits/sec"; for UDP, udpBw first."""
    if l4Type not in ("TCP", "UDP"):
        raise EdgebedError(f"l4Type is {l4Type!r}. Choose TCP or UDP.")
    client, server = hosts or (net.hosts[0], net.hosts[-1])
    udp = l4Type == "UDP"
    both = ["iperf", f"-p{port}", *(["-u"] if udp else []), *([f"-f{fmt}"] if fmt else [])]
    sending = [*both, f"-c{server.IP()}", f"-t{seconds}", *([f"-b{udpBw}"] if udp else [])]
    output(f"*** Iperf: testing {l4Type} bandwidth between {client} and {server}\n")
    with server.popen([*both, "-s"], stderr=subprocess.STDOUT, text=True) as listener:
        try:
            _read_until("listening", listener)
            limit = ["timeout", str(seconds + _PATIENCE_SECONDS)]
            sent = _rate("".join(client.pexec([*limit, *sending])[:2]))
            received = _rate(_read_until("/sec", listener))
        finally:
            listener.kill()
    result = [udpBw, received, sent] if udp else [received, sent]
    output(f"*** Results: {result}\n")
    return result


def _read_until(text: str, process: subprocess.Popen[str]) -> str:
    """What a process prints, up to a line with some text. It is killed if none comes in time."""
    watchdog = threading.Timer(_PATIENCE_SECONDS, process.kill)
    watchdog.start()
    printed = ""
    try:
        for line in process.stdout or ():
            printed += line
            if text in line:
                return printed
    finally:
        watchdog.cancel()
    raise EdgebedError(f"iperf's server gave no result: {printed.strip()}")


def _rate(report: str) -> str:
    rates: list[str] = re.findall(r"[\d.]+ \w+/sec", report)
    if not rates:
        raise EdgebedError(f"iperf's client gave no result: {report.strip()}")
    return rates[0]
