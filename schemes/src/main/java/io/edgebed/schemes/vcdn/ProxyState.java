package io.edgebed.schemes.vcdn;

import java.util.List;

/**
 * What a proxy tells the central database about itself: one column of the cost table, and what it
 * holds. The origin is a proxy too, and holds the whole library without listing it.
 *
 * @param proxy its site id
 * @param spareStreams how many more viewers it takes before it is overloaded; negative if it is
 * @param roomBytes its storage, less the titles that it could not evict
 * @param busyUntil when its viewers will have finished, in nanoseconds from the start of play
 * @param regionHops mean hops to the viewers of each area
 * @param proxyHops hops to each server, by site id
 * @param titles the ids of the titles that it offers
 * @param recordings those of them that it keeps for good, as their origin proxy
 */
public record ProxyState(
    int proxy,
    boolean running,
    int spareStreams,
    long roomBytes,
    long busyUntil,
    double servicePerByte,
    double runningPerSecond,
    List<Double> regionHops,
    List<Integer> proxyHops,
    List<Integer> titles,
    List<Integer> recordings) {}
