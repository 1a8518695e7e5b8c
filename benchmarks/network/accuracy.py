#!/usr/bin/env python3
"""TCP goodput and idle round trips, beside what the link model says they should be.

Needs Debian's iperf3 iputils-ping iproute2.
"""

from statistics import median

import harness

PING_WIRE_BITS = (84 + 38) * 8


def main() -> None:
    harness.heading("Link, 10 ms RTT", "Goodput, Mbit/s", "Off theory", "Verdict")
    for rate in (1, 10, 100, 1000):
        # A slow link needs longer for one packet more or less not to matter.
        script = harness.iperf(seconds=10 if rate == 1 else 4, options="--length 16K")
        run = harness.on_edgebed(harness.chain(1, f"{rate}Mbit/s", 5), script)
        error = run.megabits() / (rate * harness.PAYLOAD_SHARE) - 1
        harness.row(f"{rate} Mbit/s", f"{run.megabits():.3f}", f"{error:+.2%}", run.verdict)
    print()
    harness.heading("Links of 1 Gbit/s", "Median idle RTT", "Over theory", "Verdict")
    for links in (1, 20):
        run = harness.on_edgebed(harness.chain(links, "1Gbit/s", 2), harness.ping(100, 0.02))
        measured = median(run.round_trips())
        theory = 4 + 2 * links * PING_WIRE_BITS / 1e6
        harness.row(str(links), f"{measured:.2f} ms", f"{measured - theory:+.2f} ms", run.verdict)


if __name__ == "__main__":
    main()
