package io.edgebed.topology;

/** A place: longitude and latitude in degrees, or x and y on a plane. */
public record Point(double x, double y) {}
