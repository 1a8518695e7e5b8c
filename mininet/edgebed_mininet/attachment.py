"""Puts Edgebed's network under the hosts of a running Mininet network."""

from __future__ import annotations

import functools
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Mapping, Sequence
from ipaddress import IPv4Address, IPv4Network

from mininet.link import Intf
from mininet.net import Mininet
from mininet.node import Host

from . import launcher
from .iperf import iperf
from .launcher import EdgebedError

DEVICE = "edgebed0"

_HOST_ADDRESSES = IPv4Network("10.0.0.0/8")
_BEFORE_EVERY_PORT = -1
_READY = "ready"


def attach(
    net: Mininet,
    topology: str | os.PathLike[str],
    routers: Mapping[str, str | int],
    options: Sequence[str] = (),
) -> Network:
    """Joins hosts of a started network through an emulated topology, until net.stop().

    The hosts keep their addresses, so net.pingAll() and net.iperf() work as before. Their Mininet
    links are down meanwhile: no packet can go round the emulated network.

    :param topology: a file in any format that Edgebed reads, or a bundled name
    :param routers: for each host's name, the router that it hangs from
    :param options: further arguments for "edgebed net", such as ["--out", "figures"]
    :raises EdgebedError: with the cause and the cure; the hosts are then as they were
    """
    if not net.built:
        raise EdgebedError("the network has not started. Call net.start() first.")
    if not routers:
        raise EdgebedError('no host is named. Give each its router, as in {"h1": "ams"}.')
    if isinstance(options, str):
        raise EdgebedError('options is a list of words, as in ["--out", "figures"].')
    addresses = _addresses(net)
    members = [_Member(net, name, addresses) for name in routers]
    arguments = [launcher.operand(topology), *options]
    for member in members:
        name = member.host.name
        arguments += [f"--host={name}={routers[name]}", f"--attach={name}={member.host.pid}"]
        arguments += [f"--address={name}={member.address}"]
    return Network(net, members, arguments)


def _addresses(net: Mininet) -> dict[str, IPv4Address]:
    """Mininet gives no address to a host without links, so each of those gets the next free one."""
    given = {host.name: IPv4Address(host.IP()) for host in net.hosts if host.intfs and host.IP()}
    taken = set(given.values())
    free = (address for address in _HOST_ADDRESSES.hosts() if address not in taken)
    return {host.name: given.get(host.name) or next(free) for host in net.hosts}


class Network:
    """A running emulated network, as attach() returns it. It also works in a with statement."""

    def __init__(self, net: Mininet, members: list[_Member], arguments: list[str]) -> None:
        #: "faithful", "degraded" or "invalid", once the network has stopped.
        self.verdict: str | None = None
        self._members = members
        self._messages = tempfile.TemporaryFile()
        # The network lasts until this pipe closes, so it ends with this script, however that ends.
        waiter = ["sh", "-c", f"echo {_READY}; read -r never; exit 0"]
        command = [launcher.command(), "net", *arguments, "--", *waiter]
        for member in members:
            member.leave_mininet()
        self._process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._messages,
            text=True,
            # Ctrl-C at Mininet's prompt is meant for a host's command.
            start_new_session=True,
        )
        if self._process.stdout is None or self._process.stdout.readline().strip() != _READY:
            raise launcher.failure(self._end())
        for member in members:
            member.adopt_device()
        self._stop_mininet: Callable[[], None] = net.stop
        net.stop = self._stop_both
        net.iperf = functools.partial(iperf, net)

    def stop(self) -> str:
        """Takes the network down, gives the hosts their links back, and returns the verdict.

        Edgebed's messages, with the verdict and its reasons, go to standard error.
        """
        if self.verdict is None:
            self.verdict = "invalid"
            messages = self._end()
            verdicts = [line for line in messages.splitlines() if line.startswith("verdict: ")]
            if not verdicts:
                raise launcher.failure(messages)
            sys.stderr.write(messages)
            self.verdict = verdicts[-1].split()[1].rstrip(":")
        return self.verdict

    def __enter__(self) -> Network:
        return self

    def __exit__(self, *failure: object) -> None:
        self.stop()

    def _stop_both(self) -> None:
        try:
            self.stop()
        finally:
            self._stop_mininet()

    def _end(self) -> str:
        self._process.communicate()
        for member in self._members:
            member.return_to_mininet()
        with self._messages:
            self._messages.seek(0)
            return self._messages.read().decode(errors="replace")


class _Member:
    """A host that moves from its Mininet links to Edgebed's device, and back."""

    def __init__(self, net: Mininet, name: str, addresses: Mapping[str, IPv4Address]) -> None:
        host: Host = net.nameToNode.get(name)
        if host not in net.hosts or not host.inNamespace:
            names = ", ".join(each.name for each in net.hosts if each.inNamespace)
            raise EdgebedError(f"{name!r} is no host with a namespace of its own: try {names}.")
        if DEVICE in host.nameToIntf:
            raise EdgebedError(f"{name} is attached already. Stop that network first.")
        self.address = addresses[name]
        if self.address not in _HOST_ADDRESSES:
            raise EdgebedError(
                f"{name} has the address {self.address}. Give it one in {_HOST_ADDRESSES}."
            )
        self.host = host
        self._links: list[str] = []
        self._routes: list[str] = []

    def leave_mininet(self) -> None:
        rows = [row.split() for row in self._ip("-brief", "link", "show", "up").splitlines()]
        self._links = [row[0].partition("@")[0] for row in rows if row[0] != "lo"]
        self._routes = self._ip("route", "show").replace(" linkdown", "").splitlines()
        for link in self._links:
            self._ip("link", "set", "dev", link, "down")

    def adopt_device(self) -> None:
        """Makes it the default interface, from which host.IP() and net.ping() take the address."""
        device = Intf(DEVICE, up=None)
        device.node, device.ip, device.prefixLen = self.host, str(self.address), 32
        self.host.addIntf(device, port=_BEFORE_EVERY_PORT, moveIntfFn=lambda *unused: None)

    def return_to_mininet(self) -> None:
        if DEVICE in self.host.nameToIntf:
            self.host.delIntf(self.host.intf(DEVICE))
        for link in self._links:
            self._ip("link", "set", "dev", link, "up")
        # Direct routes come first, as those through a gateway depend on them.
        for route in sorted(self._routes, key=lambda route: " via " in route):
            self._ip("route", "replace", *route.split())

    def _ip(self, *words: str) -> str:
        """Runs ip beside the host's shell, which may be busy, and without any shell's quoting."""
        output: str = self.host.pexec(["ip", *words])[0]
        return output
