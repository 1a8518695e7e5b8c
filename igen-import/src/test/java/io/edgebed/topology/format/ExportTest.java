package io.edgebed.topology.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.topology.FilledTopology;
import io.edgebed.topology.GapRules;
import io.edgebed.topology.Networks;
import io.edgebed.topology.Topology;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
  private static final String LINKS =
      """
      source,target,bandwidth,delay,loss
      =cmd(),<b>$HOME,100Mbit/s,4ms,1%
      =cmd(),<b>$HOME,1Gbit/s,9ms
      <b>$HOME,c,10Mbit/s,1500us
      """;

  private final Topology network =
      FilledTopology.connected(Networks.parse(LINKS), GapRules.DEFAULTS).topology();

  @Test
  void shadowGetsSelfLoopsAndTheQuickestParallelLink() {
    String text = Export.SHADOW.text(network).replaceAll("\\s+", " ");
    assertTrue(text.contains("source 2 target 2 latency \"1 us\" packet_loss 0.0 "), text);
    assertTrue(text.contains("source 0 target 1 latency \"4000 us\" packet_loss 0.01 "), text);
    assertFalse(text.contains("9000 us"), text);
    assertTrue(text.contains("label \"c\" host_bandwidth_up \"10000 Kbit\""), text);
    assertThrows(IllegalArgumentException.class, () -> Export.SHADOW.text(Networks.parse(LINKS)));
  }

  @Test
  void containerlabGetsPlainNamesAndItsOwnPortForEachLink() {
    String text = Export.CONTAINERLAB.text(network);
    assertTrue(text.contains("[\"b-HOME:eth3\", \"c:eth1\"]"), text);
    assertFalse(text.contains("$"), text);
    Topology back = Networks.parse(text);
    assertEquals("<b>$HOME", back.nodes().get(1).label());
    assertEquals(network.links().get(0).forward(), back.links().get(0).forward());
  }

  @Test
  void aFormulaStaysTextInCsv() {
    assertTrue(
        Export.CSV.text(network).lines().skip(1).findFirst().orElseThrow().startsWith("'=cmd(),"));
  }

  @ParameterizedTest
  @CsvSource({
    "a.GML,GML",
    "a.shadow.gml,SHADOW",
    "a.clab.yml,CONTAINERLAB",
    "a.gv,DOT",
    "a.inet,INET"
  })
  void theExtensionGivesTheFormat(String file, Export export) {
    assertEquals(export, Export.of(Path.of(file)));
  }
}
