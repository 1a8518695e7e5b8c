package io.edgebed.schemes.cdn;

/**
 * One viewer's request to watch a title.
 *
 * @param id its index among all viewings, in order of start
 * @param client the id of the viewer's {@link Site}
 * @param startNanos when it is made, from the start of play
 * @param watched the fraction of the title that the viewer stays for, up to 1
 */
public record Viewing(int id, int client, int title, long startNanos, double watched) {}
