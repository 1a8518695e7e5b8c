package io.edgebed.topology.format;

import io.edgebed.input.Location;
import io.edgebed.topology.LinkValues;
import io.edgebed.topology.Topology;
import io.edgebed.topology.TopologyBuilder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CAIDA's AS relationships. Each AS becomes one router. */
final class CaidaAsRel implements Format {
  private static final Pattern ROW =
      Pattern.compile("(\\d{1,10}) ?\\| ?(\\d{1,10}) ?\\| ?(-?\\d)(?: ?\\|.*)?");
  private static final String KEY = "relationship";
  private static final LinkValues DOWN = LinkValues.NONE.with(KEY, "provider-customer");
  private static final LinkValues UP = LinkValues.NONE.with(KEY, "customer-provider");
  private static final LinkValues PEERS = LinkValues.NONE.with(KEY, "peers");
  private static final LinkValues SIBLINGS = LinkValues.NONE.with(KEY, "siblings");

  @Override
  public String id() {
    return "caida-as-rel";
  }

  @Override
  public boolean recognises(Source source) {
    return ROW.matcher(source.firstLine().text()).matches();
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    for (Line line : source.lines().rest()) {
      Matcher row = ROW.matcher(line.text());
      if (!row.matches()) {
        throw line.error("expected 'AS|AS|relationship', such as 1|2|-1. Mend the line.");
      }
      List<LinkValues> directions =
          switch (row.group(3)) {
            case "-1" -> List.of(DOWN, UP);
            case "0" -> List.of(PEERS, PEERS);
            case "1" -> List.of(UP, DOWN);
            case "2" -> List.of(SIBLINGS, SIBLINGS);
            default ->
                throw line.error("unknown relationship. Write -1 for a provider, or 0 for peers.");
          };
      Location at = line.location();
      builder.link(
          new Topology.Link(
              builder.mention(row.group(1), at),
              builder.mention(row.group(2), at),
              directions.get(0),
              directions.get(1),
              at));
    }
  }
}
