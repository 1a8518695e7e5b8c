package io.edgebed.node.dispatch;

import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import io.edgebed.schemes.cdn.Cdn;
import io.edgebed.schemes.cdn.Site;
import io.edgebed.schemes.cdn.Title;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a server must still do to match its area's allocation. New orders replace the old, so a lost
 * message costs only time. On the wire, a line each: {@code fetch TITLE SOURCE} or {@code drop
 * TITLE}.
 *
 * @param fetches each title's source, most urgent first
 */
record Orders(Map<Title, Site> fetches, List<Title> drops) {
  static final String FOLDER = "allocation";

  boolean isEmpty() {
    return fetches.isEmpty() && drops.isEmpty();
  }

  Request toRequest() {
    var text = new StringBuilder();
    fetches.forEach(
        (title, source) ->
            text.append("fetch ")
                .append(title.name())
                .append(' ')
                .append(source.id())
                .append('\n'));
    drops.forEach(title -> text.append("drop ").append(title.name()).append('\n'));
    return Request.post("/" + FOLDER, Payload.of(text.toString().getBytes(StandardCharsets.UTF_8)));
  }

  /** The orders in a request from the area's planner. */
  static Orders of(Request request, Cdn cdn) {
    var orders = new Orders(new LinkedHashMap<>(), new ArrayList<>());
    for (String line :
        new String(request.body().toBytes(), StandardCharsets.UTF_8).lines().toList()) {
      String[] words = line.split(" ", -1);
      Title title = cdn.titleNamed(words[1]).orElseThrow();
      if (words[0].equals("fetch")) {
        orders.fetches.put(title, cdn.site(Integer.parseInt(words[2])));
      } else {
        orders.drops.add(title);
      }
    }
    return orders;
  }
}
