"""Turns a link's values into a TCLink's, and refuses what Mininet would leave unshaped.

Above 1 Gbit/s, or without netem, Mininet logs an error and runs on with a link that is faster than
it says.
"""

from __future__ import annotations

import subprocess
from collections.abc import Mapping, Sequence
from typing import Any

from mininet.link import TCIntf

from .launcher import EdgebedError

#: One direction of a link, as "edgebed mininet-plan" describes it.
Direction = Mapping[str, Any]

_SHAPES = ("all", "rate", "none")
_OTHER_WAY = (
    "Edgebed's own network has no such limit: use 'edgebed net', or edgebed_mininet.attach() in a"
    " Mininet script."
)


def parameters(direction: Direction, shape: str) -> dict[str, object]:
    """The keywords for the TCIntf at a direction's near end."""
    keywords: dict[str, object] = {"ifconfig": f"mtu {int(direction['mtu'])}"}
    if shape != "none" and direction["mbit"] is not None:
        keywords["bw"] = float(direction["mbit"])
    if shape == "all" and _needs_netem(direction):
        keywords["delay"] = f"{direction['delay_ms']:.6f}ms"
        keywords["loss"] = float(direction["loss_percent"])
        # netem's limit also counts the packets that it is delaying.
        keywords["max_queue_size"] = direction["queue_packets"] + direction["packets_in_flight"]
        if direction["jitter_ms"]:
            keywords["jitter"] = f"{direction['jitter_ms']:.6f}ms"
    return keywords


def check(directions: Sequence[Direction], shape: str) -> None:
    """Raises EdgebedError unless Mininet, on this kernel, can shape every direction as asked."""
    if shape not in _SHAPES:
        raise EdgebedError(f"shape is {shape!r}. Choose from {', '.join(_SHAPES)}.")
    if shape == "none":
        return
    for direction in directions:
        link, mbit = repr(direction["name"]), direction["mbit"]
        if mbit is not None and mbit > TCIntf.bwParamMax:
            raise _refusal(
                f"the link {link} has {mbit:g} Mbit/s, and Mininet leaves a link above"
                f" {TCIntf.bwParamMax} Mbit/s unlimited.",
                "none",
            )
        if direction["beyond_tclink"]:
            feature = direction["beyond_tclink"][0]
            raise _refusal(f"the link {link} has {feature}, which a TCLink lacks.", "none")
    if directions and not _kernel_has("htb"):
        raise _refusal("tc cannot use htb here, so Mininet would not limit any rate.", "none")
    if shape == "all" and any(map(_needs_netem, directions)) and not _kernel_has("netem"):
        raise _refusal(
            "this kernel has no netem, so Mininet would run with no delay, loss or queue sizes.",
            "rate",
        )


def _refusal(cause: str, lesser_shape: str) -> EdgebedError:
    return EdgebedError(f"{cause} {_OTHER_WAY} To build it anyway, add shape={lesser_shape}.")


def _needs_netem(direction: Direction) -> bool:
    return any(direction[key] for key in ("delay_ms", "jitter_ms", "loss_percent", "queue_given"))


def _kernel_has(discipline: str) -> bool:
    """Tries it on the loopback device of a namespace that lasts no longer than the try."""
    probe = ["unshare", "--net", "tc", "qdisc", "add", "dev", "lo", "root", discipline]
    return subprocess.run(probe, capture_output=True, check=False).returncode == 0
