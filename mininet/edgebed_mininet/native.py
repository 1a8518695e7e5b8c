"""Builds a topology out of Mininet's own parts: Linux routers, static routes and TCLinks."""

from __future__ import annotations

import ipaddress
import json
import os
import subprocess
import sys
from collections.abc import Mapping, Sequence
from typing import Any

from mininet.link import TCLink
from mininet.log import info
from mininet.net import Mininet
from mininet.node import Switch
from mininet.topo import Topo
from mininet.util import ensureRoot

from . import launcher, shaping
from .iperf import iperf
from .launcher import EdgebedError
from .limits import keep_machine_limits

_HOST_SUBNETS = ipaddress.IPv4Address("10.0.0.0")
_LINK_SUBNETS = ipaddress.IPv4Address("172.16.0.0")


class LinuxRouter(Switch):
    """A namespace that forwards IP. To Mininet it is a switch, so pingAll() leaves it out."""

    controlIntf = None

    def start(self, controllers: object) -> None:
        # Paths may differ each way, which a reverse-path filter would take for spoofing. These
        # settings belong to this namespace alone.
        settings = ["net.ipv4.ip_forward=1"]
        settings += [f"net.ipv4.conf.{name}.rp_filter=0" for name in ["all", *self.intfNames()]]
        self._run(["sysctl", "-q", "-w", *settings], "")
        self._run(["ip", "-batch", "-"], "\n".join(["link set lo up", *self.params["routes"], ""]))

    def stop(self, deleteIntfs: bool = True) -> None:
        """Its interfaces go with its namespace."""

    def _run(self, command: list[str], script: str) -> None:
        process = self.popen(command, stdin=subprocess.PIPE, text=True)
        complaint = process.communicate(script)[1]
        if process.returncode != 0:
            # mn would answer any other exception with its machine-wide clean-up, and status 0.
            raise SystemExit(f"edgebed: cannot set up the router {self.name}: {complaint.strip()}")


class EdgebedTopo(Topo):
    """Any topology that Edgebed reads, with routers r1, r2... and hosts h1, h2...

    Names from the file never become names of nodes, as Mininet types those into shells. Look them
    up in router_named and host_at.
    """

    def build(
        self,
        topology: str | os.PathLike[str],
        hosts: Sequence[str] = (),
        shape: str = "all",
        options: Sequence[str] = (),
    ) -> None:
        """Called with the constructor's arguments.

        :param hosts: the routers that get a host; all of them by default
        :param shape: "all", "rate" to leave out delay, loss and queues, or "none"
        :param options: further arguments for edgebed, such as ["--default-bandwidth", "100Mbit/s"]
        :raises EdgebedError: if the file is bad, or Mininet cannot shape its links as asked
        """
        plan = _read_plan(topology, hosts, options)
        shaping.check(plan["directions"], shape)
        names: list[str] = plan["routers"]
        routers = [f"r{index + 1}" for index in range(len(names))]
        #: Mininet's name for each of the file's routers.
        self.router_named = dict(zip(names, routers))
        #: Mininet's name for the host at each of the file's routers that has one.
        self.host_at: dict[str, str] = {}
        for index, router in enumerate(routers):
            self.addSwitch(router, cls=LinuxRouter, inNamespace=True, routes=_routes(plan, index))
        for number, host in enumerate(plan["hosts"]):
            self._add_host(number, names[host["router"]])
        for way in range(0, len(plan["directions"]), 2):
            forward, backward = plan["directions"][way], plan["directions"][way + 1]
            near, far = f"{_link_address(way)}/30", f"{_link_address(way + 1)}/30"
            self.addLink(
                routers[forward["from"]],
                routers[backward["from"]],
                cls=TCLink,
                params1=dict(shaping.parameters(forward, shape), ip=near),
                params2=dict(shaping.parameters(backward, shape), ip=far),
            )

    def _add_host(self, number: int, router: str) -> None:
        gateway, name = _host_subnet(number) + 1, f"h{number + 1}"
        self.addHost(name, ip=f"{gateway + 1}/24", defaultRoute=f"via {gateway}")
        self.addLink(name, self.router_named[router], cls=TCLink, params2={"ip": f"{gateway}/24"})
        self.host_at[router] = name
        info(f"*** {name} and {self.router_named[router]} are at {router!r}\n")


def topo_for_mn(arguments: Sequence[object], keywords: Mapping[str, object]) -> EdgebedTopo:
    """Reads "--topo edgebed,TOPOLOGY,hosts=a+b,shape=rate,default_bandwidth=100Mbit/s"."""
    ensureRoot()
    keep_machine_limits()
    Mininet.iperf = iperf
    given = {key: str(value) for key, value in keywords.items()}
    hosts = [router for router in given.pop("hosts", "").split("+") if router]
    shape = given.pop("shape", "all")
    options = [f"--{key.replace('_', '-')}={value}" for key, value in given.items()]
    try:
        if len(arguments) != 1:
            raise EdgebedError("write --topo edgebed,TOPOLOGY. A path cannot hold a comma or '='.")
        return EdgebedTopo(str(arguments[0]), hosts, shape, options)
    except EdgebedError as error:
        # mn would answer any other exception with its machine-wide clean-up, and status 0.
        raise SystemExit(f"edgebed: {error}") from error


def _read_plan(
    topology: str | os.PathLike[str], hosts: Sequence[str], options: Sequence[str]
) -> dict[str, Any]:
    command = [launcher.command(), "mininet-plan", launcher.operand(topology), *options]
    command += [f"--host-at={router}" for router in hosts]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if done.returncode != 0:
        raise launcher.failure(done.stderr)
    sys.stderr.write(done.stderr)
    plan: dict[str, Any] = json.loads(done.stdout)
    return plan


def _routes(plan: Mapping[str, Any], router: int) -> list[str]:
    """A route to each host's subnet, through the far end of the next link on Edgebed's path."""
    return [
        f"route add {_host_subnet(number)}/24 via {_link_address(host['next'][router] ^ 1)}"
        for number, host in enumerate(plan["hosts"])
        if host["router"] != router
    ]


def _host_subnet(number: int) -> ipaddress.IPv4Address:
    return _HOST_SUBNETS + 256 * number


def _link_address(direction: int) -> ipaddress.IPv4Address:
    """The address at the near end of a direction. Link i has the directions 2i and 2i + 1."""
    return _LINK_SUBNETS + 4 * (direction // 2) + 1 + direction % 2
