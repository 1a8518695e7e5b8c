"""Keeps Mininet from changing the machine."""

import resource

from mininet.net import Mininet

_OPEN_FILES = 16384


def keep_machine_limits() -> None:
    """Stops Mininet() from raising the machine's sysctls. Call it before making a network.

    This process still gets the open files that Mininet would have given it. More would only slow
    it down, as mnexec closes every possible descriptor for each host.
    """
    Mininet.inited = True
    _, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    allowed = _OPEN_FILES if most == resource.RLIM_INFINITY else min(_OPEN_FILES, most)
    resource.setrlimit(resource.RLIMIT_NOFILE, (allowed, most))
