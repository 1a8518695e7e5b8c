#!/usr/bin/python3
"""Three Mininet hosts in three cities. Run it as root, with the folder above on PYTHONPATH."""

from mininet.log import setLogLevel
from mininet.net import Mininet

import edgebed_mininet


def main() -> None:
    setLogLevel("output")
    edgebed_mininet.keep_machine_limits()
    net = Mininet(controller=None)
    for name in ("h1", "h2", "h3"):
        net.addHost(name)
    net.start()
    try:
        edgebed_mininet.attach(net, "europe", {"h1": "ams", "h2": "lon", "h3": "par"})
        net.pingAllFull()
    finally:
        net.stop()


if __name__ == "__main__":
    main()
