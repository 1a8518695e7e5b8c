"""For "mn --custom custom.py --topo edgebed,TOPOLOGY". See docs/hosts.md.

mn turns every top-level name here into a global of its own, so the imports stay inside a function.
"""


def _edgebed_topo(*arguments: object, **options: object) -> object:
    import os
    import sys

    # mn does not set __file__, but the code knows where it came from.
    sys.path.insert(0, os.path.dirname(os.path.realpath(_edgebed_topo.__code__.co_filename)))
    from edgebed_mininet.native import topo_for_mn

    return topo_for_mn(arguments, options)


topos = {"edgebed": _edgebed_topo}
