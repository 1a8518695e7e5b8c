package io.edgebed.schemes.cache;

/** The unit that a cache keeps or evicts: a run of one title's bytes. */
public record Piece(int title, long offset, long length) {}
