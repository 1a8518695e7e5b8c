package io.edgebed.plan;

/** Where a host is to stand: its area, from 0, and the index of its router. */
record Spot(int area, int router) {}
