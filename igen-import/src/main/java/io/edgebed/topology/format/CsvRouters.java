package io.edgebed.topology.format;

import io.edgebed.input.Table;
import io.edgebed.topology.TopologyBuilder;
import java.util.LinkedHashMap;
import java.util.Map;

/** A table of places with no links, for the generator to link. Further columns are kept. */
final class CsvRouters implements Format {
  private static final String ID = "id|name|router|node|city|label";

  @Override
  public String id() {
    return "csv-routers";
  }

  @Override
  public boolean recognises(Source source) {
    return Table.columnsFound(source.text(), Keys.LATITUDE, Keys.LONGITUDE) == 2
        || Table.columnsFound(source.text(), "x", "y") == 2;
  }

  @Override
  public void read(Source source, TopologyBuilder builder) {
    boolean degrees = Table.columnsFound(source.text(), Keys.LATITUDE, Keys.LONGITUDE) > 0;
    String x = degrees ? Keys.LONGITUDE : "x";
    String y = degrees ? Keys.LATITUDE : "y";
    Table table = Table.parse(source.text(), source.name(), x, y);
    AttributedGraph graph = new AttributedGraph(source);
    graph.strictness(LinkFields.Strictness.TYPED);
    int number = 0;
    for (Table.Row row : table.rows()) {
      Map<String, String> fields = new LinkedHashMap<>();
      for (int i = 0; i < table.headings().size(); i++) {
        boolean position = i == table.indexOf(x) || i == table.indexOf(y);
        if (i != table.indexOf(ID)) {
          fields.put(table.headings().get(i).name(), position ? row.numeric(i) : row.text(i));
        }
      }
      graph.node(
          table.has(ID) ? row.required(ID) : String.valueOf(number++),
          fields,
          row.location().line());
    }
    graph.addTo(builder);
  }
}
