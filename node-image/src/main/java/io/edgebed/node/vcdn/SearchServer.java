package io.edgebed.node.vcdn;

import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Response;
import io.edgebed.node.server.Reads;
import io.edgebed.node.vcdn.Messages.Listing;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Searches its copy of the database's listings. {@code /search?q=WORDS} gives URNs, one a line, and
 * {@code /guide} is the same as a web page. A title's exact name finds it alone; other words must
 * all occur in a title's name or description.
 */
final class SearchServer {
  static final String SEARCH = "search";
  static final String GUIDE = "guide";

  private static final int MOST_RESULTS = 200;
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <title>TV guide</title>
      <h1>TV guide</h1>
      <form action="/guide"><input name="q" aria-label="Search" value="%s"> <button>Search</button></form>
      <table>
      <tr><th>Title</th><th>Length</th><th>About</th></tr>
      %s</table>
      <p>%s</p>
      </html>
      """;

  private final Map<String, Listing> listings;

  SearchServer(Map<String, Listing> listings) {
    this.listings = listings;
  }

  void search(Exchange exchange) {
    answer(
        exchange,
        "text/uri-list",
        query ->
            find(query).stream()
                .map(found -> UrnMapper.URN + found.name() + "\r\n")
                .collect(Collectors.joining()));
  }

  void guide(Exchange exchange) {
    answer(
        exchange,
        "text/html; charset=utf-8",
        query -> {
          List<Listing> found = find(query);
          return PAGE.formatted(
              escape(query),
              found.stream().map(SearchServer::row).collect(Collectors.joining()),
              "Showing " + found.size() + " of " + listings.size() + " titles.");
        });
  }

  private static String row(Listing listing) {
    String name = escape(listing.name());
    return String.format(
        Locale.ROOT,
        "<tr><td><a href=\"%s\">%s</a></td><td>%.0f s</td><td>%s</td></tr>\n",
        UrnMapper.RESOLVE + UrnMapper.URN + name,
        name,
        listing.seconds(),
        escape(listing.description()));
  }

  private static void answer(Exchange exchange, String type, Function<String, String> body) {
    if (Reads.refuseOthers(exchange)) {
      return;
    }
    String query;
    try {
      query = exchange.request().parameter("q").orElse("");
    } catch (IllegalArgumentException badEscape) {
      exchange.respond(Response.of(Response.BAD_REQUEST));
      return;
    }
    exchange.respond(
        new Response(
            Response.OK,
            Map.of("content-type", type),
            Payload.of(body.apply(query).getBytes(StandardCharsets.UTF_8))));
  }

  private List<Listing> find(String query) {
    String wanted = query.strip().toLowerCase(Locale.ROOT);
    Listing exact = listings.get(wanted);
    if (exact != null) {
      return List.of(exact);
    }
    List<String> words = List.of(wanted.split("\\s+"));
    return listings.values().stream()
        .filter(
            listing ->
                words.stream()
                    .allMatch(
                        (listing.name() + " " + listing.description()).toLowerCase(Locale.ROOT)
                            ::contains))
        .limit(MOST_RESULTS)
        .toList();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
