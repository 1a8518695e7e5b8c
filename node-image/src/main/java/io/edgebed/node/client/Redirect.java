package io.edgebed.node.client;

import io.edgebed.node.host.Addresses;
import io.edgebed.node.host.Response;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a server has sent its caller. */
public record Redirect(int address, String target) {
  private static final Pattern LOCATION = Pattern.compile("http://([0-9.]+)(?::80)?(/.*)");

  /** Nothing unless the response is a redirect to an IPv4 address. */
  public static Optional<Redirect> in(Response response) {
    Matcher url = LOCATION.matcher(response.headers().getOrDefault("location", ""));
    boolean redirects =
        response.status() == Response.FOUND || response.status() == Response.TEMPORARY_REDIRECT;
    OptionalInt address =
        redirects && url.matches() ? Addresses.parse(url.group(1)) : OptionalInt.empty();
    return address.isEmpty()
        ? Optional.empty()
        : Optional.of(new Redirect(address.getAsInt(), url.group(2)));
  }
}
