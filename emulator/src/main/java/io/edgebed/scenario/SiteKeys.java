package io.edgebed.scenario;

import io.edgebed.schemes.settings.Key;
import io.edgebed.schemes.settings.ValueType;
import io.edgebed.units.ByteSize;
import java.util.List;

/** The keys that say how many hosts there are, and where. */
public final class SiteKeys {
  /** The most hosts of all roles together. */
  public static final int MOST_HOSTS = 20_000;

  /** Each area takes 100,000 addresses of 10.0.0.0/8. */
  public static final int MOST_AREAS = 160;

  public static final Key<Integer> AREAS =
      Key.of(
          "sites.areas",
          ValueType.count(1, MOST_AREAS),
          "2",
          "Service areas. Their centres are chosen to be close to all routers, and each router belongs to the nearest.");
  public static final Key<Integer> EDGES_PER_AREA =
      Key.of(
          "sites.edges_per_area",
          ValueType.count(1, MOST_HOSTS),
          "4",
          "Edge servers in each area.");
  public static final Key<String> EDGES_AT =
      Key.of(
          "sites.edges_at",
          ValueType.oneOf("spread", "centre"),
          "spread",
          "Whether an area's edges spread over its routers, or all stand at its centre.");
  public static final Key<Integer> CLIENTS =
      Key.of(
          "sites.clients",
          ValueType.count(1, MOST_HOSTS),
          "40",
          "Client hosts, dealt evenly to the areas and there to random routers. One host can play many viewings at once.");
  public static final Key<String> ORIGIN =
      Key.optional(
          "sites.origin",
          ValueType.text(),
          "The origin's router; by default the one closest to all others.");
  public static final Key<String> DIRECTORY =
      Key.optional(
          "sites.directory", ValueType.text(), "The directory's router; by default the origin's.");
  public static final Key<String> FILE =
      Key.optional(
          "sites.file",
          ValueType.file(),
          "A CSV of edges and clients, with the columns role, router and optionally area. A role that it lists is not chosen by rule.");
  public static final Key<ByteSize> EDGE_STORAGE =
      Key.of(
          "sites.edge_storage",
          ValueType.byteSize(),
          "1GB",
          "What each edge can store. The origin holds every title.");

  public static final Key<Integer> VIDEO_SERVERS =
      Key.of(
          "sites.video_servers",
          ValueType.count(1, 1000),
          "1",
          "Video servers. The origin is the first; video-server-2 and the rest stand at the areas' centres in turn. Only two-level-dns routing shares the titles among them.");

  static final List<Key<?>> ALL =
      List.of(
          AREAS,
          EDGES_PER_AREA,
          EDGES_AT,
          CLIENTS,
          ORIGIN,
          DIRECTORY,
          FILE,
          EDGE_STORAGE,
          VIDEO_SERVERS);

  private SiteKeys() {}
}
