package io.edgebed.node.dispatch;

import io.edgebed.node.Node;
import io.edgebed.node.client.PlayerKeys;
import io.edgebed.node.host.Addresses;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.cdn.Site;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A client's way to the hosts that route for the areas. It knows them all, as a set-top box would
 * from its configuration, asks its own area's, and turns to the next nearest when one fails.
 */
public final class FrontDoors {
  /** How long a door that failed is passed over. */
  private static final long SHUN_NANOS = 5_000_000_000L;

  /** A door answers at once, so waiting the player's whole patience would only drain its buffer. */
  private static final long PATIENCE_NANOS = 2_000_000_000L;

  private static final Pattern LOCATION = Pattern.compile("http://([0-9.]+)(/.*)");

  private final Node node;
  private final List<Site> doors;
  private final Map<Integer, Long> shunnedUntil = new HashMap<>();

  /** Where a redirect leads. */
  public record Place(Site site, String target) {}

  private FrontDoors(Node node) {
    this.node = node;
    Site self = node.site();
    this.doors =
        node.cdn().sites(Role.DISPATCHER).stream()
            .sorted(
                Comparator.<Site, Boolean>comparing(door -> door.area() != self.area())
                    .thenComparing(node.cdn().distances().nearestTo(self)))
            .toList();
  }

  public static FrontDoors of(Node node) {
    return node.part(FrontDoors.class, FrontDoors::new);
  }

  /** The nearest door that has not failed lately, or else the one that failed longest ago. */
  public Site nearest() {
    long now = node.host().now();
    return Collections.min(
        doors,
        Comparator.comparingLong(door -> Math.max(now, shunnedUntil.getOrDefault(door.id(), now))));
  }

  /** Whether a door has failed lately. */
  public boolean shuns(Site door) {
    return shunnedUntil.getOrDefault(door.id(), Long.MIN_VALUE) > node.host().now();
  }

  /** Opens a connection to a door. A failure closes it, and is reported. */
  public Call call(Site door, Consumer<String> failed) {
    return new Call(door, failed);
  }

  /** One connection to a door. */
  public final class Call {
    private final Site door;
    private final Consumer<String> failed;
    private final HttpConnection connection;

    private Call(Site door, Consumer<String> failed) {
      this.door = door;
      this.failed = failed;
      this.connection =
          node.host()
              .connect(
                  door.address(),
                  Math.min(PATIENCE_NANOS, node.setting(PlayerKeys.PATIENCE).toNanos()));
    }

    public void get(String target, Consumer<Response> answered) {
      connection.send(Request.get(target), HttpConnection.Listener.of(answered, this::fail));
    }

    /** Asks for what should be a redirect to a site, and closes the connection. */
    public void getRedirect(String target, Consumer<Place> found) {
      get(
          target,
          response -> {
            connection.close();
            placeIn(response)
                .ifPresentOrElse(found, () -> fail("HTTP status " + response.status()));
          });
    }

    public void fail(String reason) {
      connection.close();
      shunnedUntil.put(door.id(), node.host().now() + SHUN_NANOS);
      failed.accept(door.name() + ": " + reason);
    }
  }

  private Optional<Place> placeIn(Response response) {
    Matcher url = LOCATION.matcher(response.headers().getOrDefault("location", ""));
    OptionalInt address = url.matches() ? Addresses.parse(url.group(1)) : OptionalInt.empty();
    return address.isEmpty()
        ? Optional.empty()
        : node.cdn().siteAt(address.getAsInt()).map(site -> new Place(site, url.group(2)));
  }
}
