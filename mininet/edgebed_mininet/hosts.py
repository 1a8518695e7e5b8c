"""Makes the hosts of one run of "edgebed run --hosts mininet".

Reads their names as one line of JSON, prints the process id of each one's shell, and keeps them
until its input closes.
"""

import json
import signal
import sys

from mininet.log import setLogLevel
from mininet.net import Mininet

from .limits import keep_machine_limits


def main() -> None:
    # Ctrl-C is for the orchestrator, whose end closes the input.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    setLogLevel("error")
    keep_machine_limits()
    names = json.loads(sys.stdin.readline())
    net = Mininet(controller=None)
    try:
        for name in names:
            net.addHost(name)
        net.start()
        print("pids:", *(host.pid for host in net.hosts), flush=True)
        sys.stdin.read()
    finally:
        net.stop()


if __name__ == "__main__":
    main()
