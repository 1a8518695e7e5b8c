package io.edgebed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.input.BadInputException;
import io.edgebed.network.HostSpec;
import io.edgebed.network.NetworkSpec;
import io.edgebed.network.Networks;
import io.edgebed.topology.ReadyTopology;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What {@code edgebed net} makes of its options. */
class NetOptionsTest {
  @Test
  void hostsLinksAndEventsReachTheNetwork() {
    NetworkSpec spec =
        parse(
            "--host;a=r0;b=r1;--address;b=10.0.0.1;--link;r0>r1 rate=5 Mbit/s aqm=codel;--event;2 s change r0,r1 loss=1%;--no-ecmp;--seed;9");
    assertEquals(
        List.of(0x0a000002, 0x0a000001), spec.hosts().stream().map(HostSpec::address).toList());
    assertEquals(5e6, spec.links().get(0).model().meanBitsPerSecond());
    assertEquals(1e9, spec.links().get(1).model().meanBitsPerSecond());
    assertEquals(Duration.ofSeconds(2), spec.updates().get(1).time());
    assertEquals(0.01, spec.updates().get(1).model().loss());
    assertFalse(spec.ecmp());
    assertEquals(9, spec.seed());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--host;b | write NAME=ROUTER",
        "--host;../x=r0 | write NAME=ROUTER",
        "--host;A=r1 | the name is taken",
        "--host;b=r7 | there is no router 'r7'",
        "--address;a=192.168.0.1 | 10.0.0.0/8",
        "--attach;c=1 | no --host is named 'c'",
        "--link;r0,r1 | nothing is set",
        "--link;r0,r1 dleay=1ms | delay",
        "--link;r0,r5 delay=1ms | there is no link",
        "--event;down r0,r1 | write a time",
        "--event;1s down r0,r1 loss=1% | only 'change' takes settings",
        "--hard-limit;0s | above 0"
      })
  void aMistakeIsRefusedWithItsCure(String words, String expected) {
    String message =
        assertThrows(BadInputException.class, () -> parse("--host;a=r0;" + words)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  private static NetworkSpec parse(String words) {
    var hosts = new NetHostOptions();
    var links = new NetLinkOptions();
    new CommandLine(CommandSpec.create())
        .addMixin("hosts", hosts)
        .addMixin("links", links)
        .parseArgs(words.split(";"));
    ReadyTopology topology = Networks.topology("0 1");
    NetworkSpec.Builder builder = NetworkSpec.builder(topology).hosts(hosts.specs(topology));
    links.applyTo(builder);
    return builder.build();
  }
}
