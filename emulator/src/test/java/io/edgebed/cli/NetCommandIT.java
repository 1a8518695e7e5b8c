package io.edgebed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.Prerequisites;
import io.edgebed.cli.Launcher.Outcome;
import io.edgebed.network.Emulation;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code edgebed net}, {@code on} and {@code doctor}, with unmodified programs. */
class NetCommandIT {
  @TempDir private Path folder;
  private Path topology;

  @BeforeEach
  void writeTopology() throws IOException {
    Emulation.require();
    Prerequisites.requirePrograms("ping", "iperf3", "ss");
    assertTrue(folder.toFile().setExecutable(true, false));
    topology =
        Files.writeString(
            folder.resolve("links.csv"),
            """
            source,target,bandwidth,delay
            ams,lon,20Mbit/s,4ms
            lon,par,100Mbit/s,3ms
            ams,par,100Mbit/s,40ms
            """);
  }

  @Test
  void everydayToolsWorkAndTheirPacketsAreAccountedFor() throws Exception {
    Prerequisites.requirePrograms("traceroute", "curl", "tcpdump", "tshark", "python3");
    Outcome outcome =
        run(
            """
            cd "$0"
            on b python3 -m http.server 80 >/dev/null 2>&1 &
            on b iperf3 -s -1 >/dev/null &
            on b tcpdump -n -l -c 1 icmp >dump 2>dump.log &
            until [ "$(on b ss -Hltn | wc -l)" = 2 ] && grep -q listening dump.log; do sleep 0.1; done
            on a ping -c 2 -i 0.2 "$EDGEBED_IP_b"
            wait $!; cat dump
            on a ping -c 1 -M dont -s 1450 b
            "$1" on a ping -c 1 router-lon
            on a ping -c 1 10.9.9.9
            on a traceroute -q 1 b
            on a curl -s --noproxy b http://b/links.csv
            on a iperf3 -c b -t 1
            exit 7
            """,
            "--link",
            "lon>par mtu=1400",
            "--pcap",
            "ams,lon=" + folder.resolve("wire.pcap"),
            "--out",
            folder.resolve("out").toString());
    assertEquals(7, outcome.status(), outcome.err());
    for (String expected :
        List.of(
            "2 received",
            "ICMP echo request",
            "1458 bytes from b",
            "bytes from router-lon",
            "Destination Host Unreachable",
            " 1  router-ams",
            " 2  router-lon",
            " 3  router-par",
            " 4  b (10.0.0.2)",
            "ams,lon,20Mbit/s",
            "iperf Done")) {
      assertTrue(outcome.out().contains(expected), expected + " in " + outcome.out());
    }
    assertTrue(roundTrips(outcome).get(0) >= 14);
    assertTrue(
        outcome.err().matches("(?s).*too_big.*on lon>par\n.*\nverdict: [^\n]*\n"), outcome.err());
    assertCaptureMatchesCounters();
  }

  @Test
  void anOrdinaryUserGetsReroutingAndMulticast() throws Exception {
    Prerequisites.requirePrograms("python3");
    Path script =
        Files.writeString(
            folder.resolve("group.py"),
            """
            import socket, sys, time
            s = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
            if sys.argv[1] == "join":
                s.bind(("", 5000))
                s.setsockopt(0, socket.IP_ADD_MEMBERSHIP, socket.inet_aton("239.1.1.1") + bytes(4))
                s.settimeout(30)
                print(s.recv(99).decode())
            else:
                s.setsockopt(0, socket.IP_MULTICAST_TTL, 9)
                for _ in range(600):
                    s.sendto(b"to the group", ("239.1.1.1", 5000))
                    time.sleep(0.05)
            """);
    String commands =
        """
        on a python3 %s send &
        on b python3 %s join
        sleep 0.3
        on a ping -c 1 b
        """
            .formatted(script, script);
    List<String> words = arguments(commands, "--event", "1ms down ams,lon");
    Outcome outcome = Launcher.run(Emulation.unprivileged(words.toArray(String[]::new)));
    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(outcome.out().contains("to the group"), outcome.out());
    assertTrue(roundTrips(outcome).get(0) >= 80, outcome.out());
  }

  @Test
  void aFrozenSecondIsInvalid() throws Exception {
    Outcome outcome = run("kill -STOP $PPID; sleep 1; kill -CONT $PPID", "--strict");
    assertEquals(ExitStatus.INVALID_VERDICT, outcome.status());
    assertTrue(outcome.err().contains("verdict: invalid (the loop stalled"), outcome.err());
  }

  @Test
  void theHardLimitStopsTheCommandAndKeepsTheFigures() throws Exception {
    Outcome outcome =
        run(
            "on a ping -c 1 b; kill -STOP $PPID; sleep 1.5; kill -CONT $PPID; sleep 60; echo survived",
            "--hard-limit",
            "1.2s",
            "--out",
            folder.toString());
    assertEquals(ExitStatus.INVALID_VERDICT, outcome.status());
    assertFalse(outcome.out().contains("survived"));
    assertTrue(outcome.err().contains("hard limit"), outcome.err());
    assertEquals(2, summary(folder).at("/packets/delivered").asInt());
  }

  @Test
  void datagramsThatAProgramLeavesUnreadAreExplained() throws Exception {
    Prerequisites.requirePrograms("python3");
    Outcome outcome =
        run(
            """
            on b python3 -c 'import socket, time
            deaf = socket.socket(type=socket.SOCK_DGRAM)
            deaf.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1)
            deaf.bind(("", 9))
            time.sleep(60)' &
            until on b ss -Hlun | grep -q ':9 '; do sleep 0.1; done
            on a bash -c 'for i in {1..15}; do printf %1000s > /dev/udp/b/9; done'
            sleep 1
            """);
    assertTrue(
        outcome.err().matches("(?s).*dropped: 1\\d socket_full \\(.*\\), on b\\n.*"),
        outcome.err());
  }

  @Test
  void overloadingTheLoopIsNeverFaithful() throws Exception {
    Outcome outcome =
        run(
            """
            on b iperf3 -s -1 >/dev/null &
            until on b ss -Hltn | grep -q 5201; do sleep 0.1; done
            on a iperf3 -c b -t 2 -P 4 -M 300 >/dev/null
            """,
            "--no-bursts",
            "--link",
            "*,* rate=unlimited delay=0s",
            "--congestion-control",
            "cubic");
    assertTrue(outcome.err().matches("(?s).*verdict: (invalid|degraded).*"), outcome.err());
  }

  @Test
  void twoNetworksKeepApartAndAKilledOneLeavesNothing() throws Exception {
    String script =
        """
        on b sleep 60 &
        echo $! $$ $EDGEBED_NET
        on a setsid env -i sh -c 'echo $$; trap "" TERM; exec sleep 60' &
        wait
        """;
    Process first =
        new ProcessBuilder(Launcher.command(arguments(script).toArray(String[]::new))).start();
    try (BufferedReader out = first.inputReader()) {
      String[] words = (out.readLine() + " " + out.readLine()).split(" ");
      Outcome second =
          run("on a ping -c 1 b", "--address", "b=10.0.0.1", "--link", "*,* delay=50ms");
      assertTrue(second.out().contains("from b (10.0.0.1)"), second.out() + second.err());
      assertTrue(roundTrips(second).get(0) >= 100);
      List<String> pids = List.of(words[0], words[1], words[3]);
      assertTrue(pids.stream().allMatch(NetCommandIT::holdsNamespace));

      first.destroyForcibly().waitFor();
      for (int i = 0; i < 300 && Files.exists(Path.of(words[2])); i++) {
        Thread.sleep(100);
      }
      assertFalse(Files.exists(Path.of(words[2])));
      assertTrue(pids.stream().noneMatch(NetCommandIT::holdsNamespace));
    } finally {
      first.destroyForcibly();
    }
  }

  @Test
  void doctorNamesTheObstacleAndItsCure() throws Exception {
    Outcome outcome = Launcher.run(Emulation.withoutTunAccess("doctor"));
    assertEquals(ExitStatus.FAILED, outcome.status());
    assertTrue(outcome.out().contains("sudo chmod 666 /dev/net/tun"), outcome.out());
  }

  @Test
  void doctorChecksAnAbleMachine() throws Exception {
    Outcome outcome = Launcher.inProcess("doctor", "--quick", "--json");
    assertEquals(ExitStatus.DONE, outcome.status());
    assertTrue(new ObjectMapper().readTree(outcome.out()).get("can_emulate").asBoolean());
  }

  private void assertCaptureMatchesCounters() throws Exception {
    Outcome read =
        Launcher.run(
            new ProcessBuilder(
                "tshark",
                "-n",
                "-r",
                folder.resolve("wire.pcap").toString(),
                "-o",
                "tcp.check_checksum:TRUE",
                "-T",
                "fields",
                "-E",
                "occurrence=f",
                "-e",
                "frame.len",
                "-e",
                "ip.proto",
                "-e",
                "tcp.checksum.status"));
    List<String[]> packets = read.out().lines().map(line -> line.split("\t", -1)).toList();
    long counted =
        Files.readAllLines(folder.resolve("out/links.csv")).stream()
            .filter(row -> row.startsWith("ams,lon,") || row.startsWith("lon,ams,"))
            .mapToLong(row -> Long.parseLong(row.split(",")[4]))
            .sum();
    assertEquals(counted, packets.stream().mapToLong(row -> Long.parseLong(row[0])).sum());
    assertEquals(
        Set.of("1"),
        packets.stream()
            .filter(row -> row[1].equals("6"))
            .map(row -> row[2])
            .collect(Collectors.toSet()),
        "every TCP checksum is good");
  }

  /** A process that has ended, reaped or not, has no namespace. */
  private static boolean holdsNamespace(String pid) {
    return Files.exists(Path.of("/proc", pid, "ns/net"));
  }

  private static JsonNode summary(Path out) throws IOException {
    return new ObjectMapper().readTree(out.resolve("network.json").toFile());
  }

  private static List<Double> roundTrips(Outcome outcome) {
    return Pattern.compile("time=([\\d.]+)")
        .matcher(outcome.out())
        .results()
        .map(match -> Double.valueOf(match.group(1)))
        .toList();
  }

  private Outcome run(String script, String... options) throws Exception {
    return Launcher.run(arguments(script, options).toArray(String[]::new));
  }

  private List<String> arguments(String script, String... options) {
    List<String> words =
        new ArrayList<>(List.of("net", topology.toString(), "--host", "a=ams", "--host", "b=par"));
    words.addAll(List.of(options));
    words.addAll(List.of("--", "sh", "-c", script, folder.toString(), Launcher.command().get(0)));
    return words;
  }
}
