package io.edgebed.node.broadcast;

import java.util.List;

/** Where a title can be had: the addresses of a proxy, and of peers that are watching it. */
record Sources(int proxy, List<Integer> peers) {}
