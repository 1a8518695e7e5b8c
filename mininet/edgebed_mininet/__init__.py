"""Edgebed for Mininet scripts.

attach() puts Edgebed's network under a script's hosts. EdgebedTopo builds a topology file out of
Mininet's own parts instead.
"""

from .attachment import Network, attach
from .launcher import EdgebedError
from .limits import keep_machine_limits
from .native import EdgebedTopo

__all__ = ["EdgebedError", "EdgebedTopo", "Network", "attach", "keep_machine_limits"]
