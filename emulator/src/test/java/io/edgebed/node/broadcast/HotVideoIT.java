package io.edgebed.node.broadcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.Prerequisites;
import io.edgebed.cli.Launcher;
import io.edgebed.network.Emulation;
import io.edgebed.schemes.broadcast.DirectoryHashes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The system on real packets, and against other people's programs. */
class HotVideoIT {
  private static final String SECRET = "c2VjcmV0IG9mIHRoaXMgdGVzdA==";

  /** Prints one line for each step. The zone is that of title-1, and the clients are in 01679. */
  private static final String DIG_AND_NSUPDATE =
      """
      name=01679.$1.cdn.test
      server=$(dig +noall +additional "@$EDGEBED_IP_directory" "$name" | awk '$4 == "A" {print $5}')
      test "$server" = "$EDGEBED_IP_origin" && echo referred
      test "$(dig +short "@$server" "$name" | head -1)" = "$EDGEBED_IP_edge_1" && echo proxy first
      added() { dig +noedns +short "@$server" "$name" | grep -c '^192\\.0\\.2\\.'; }
      adding() { echo "server $server"; for i in $(seq 40); do echo "update add $name 600 A 192.0.2.$i"; done; echo send; }
      adding | nsupdate 2>&1
      { echo "zone $1.cdn.test"; adding; } | nsupdate -y hmac-sha256:peers:b3RoZXI= 2>&1 | grep -o -m1 'NOTAUTH(BADSIG)'
      added
      adding | nsupdate -y "hmac-sha256:peers:$2" && added
      dig +noedns "@$server" "$name" | grep -o 'retrying in TCP'
      printf 'server %s\\nupdate delete %s A 192.0.2.7\\nsend\\n' "$server" "$name" | nsupdate -y "hmac-sha256:peers:$2" && added
      """;

  private static void assertRan(Launcher.Outcome outcome) {
    assertTrue(outcome.status() == 0 || outcome.status() == 3, outcome.err());
  }

  private static String ffmpeg(String options, Path file, String moreOptions) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(("ffmpeg -v error -xerror " + options).split(" ")));
    command.add(file.toString());
    command.addAll(moreOptions.isEmpty() ? List.of() : List.of(moreOptions.split(" ")));
    Launcher.Outcome outcome = Launcher.run(new ProcessBuilder(command));
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.out();
  }

  @Test
  void digAndNsupdateWorkAgainstTheDirectory() throws Exception {
    Emulation.require();
    Prerequisites.requirePrograms("dig", "nsupdate");
    Launcher.Outcome outcome =
        Launcher.run(
            "visit",
            "hot-video-loss",
            "--scheme",
            "fast-broadcast-patching",
            "--set",
            "access.client.loss=0",
            "--set",
            "sites.clients=2",
            "--set",
            "workload.duration=1s",
            "--set",
            "catalogue.length=1s",
            "--set",
            "directory.heartbeat=10s",
            "--set",
            "directory.update_key=" + SECRET,
            "--",
            "sh",
            "-c",
            DIG_AND_NSUPDATE,
            "sh",
            Long.toString(DirectoryHashes.ofTitle("title-1")),
            SECRET);
    assertEquals(
        List.of(
            "referred",
            "proxy first",
            "update failed: REFUSED",
            "NOTAUTH(BADSIG)",
            "0",
            "40",
            "retrying in TCP",
            "39"),
        outcome.out().lines().toList(),
        outcome.err());
  }

  @Test
  void aRealVideoSurvivesLossAndADeadProxyByteForByte(@TempDir Path folder) throws Exception {
    Emulation.require();
    Prerequisites.requirePrograms("ffmpeg", "ffprobe", "mkfifo");
    Path film = folder.resolve("My Film.ts");
    ffmpeg("-f lavfi -i testsrc=duration=2:size=160x120:rate=25 -c:v mpeg2video -q:v 2", film, "");
    Path scenario =
        Files.writeString(
            folder.resolve("film.yaml"),
            """
            topology: europe
            schemes: [unicast, fast-broadcast, fast-broadcast-patching]
            sites: {areas: 1, edges_per_area: 1, clients: 12}
            access: {client: {loss: 1%}}
            catalogue: {files: [My Film.ts]}
            workload: {viewings_per_second: 6, duration: 1.5s}
            broadcast: {channels: 3}
            directory: {heartbeat: 200ms}
            player: {segment: 200ms, startup: 200ms, output_viewings: 100, retries: 40}
            events: [{at: 1.4s, kill: edge-1}, {at: 2s, restart: edge-1}]
            """);
    Path pipe = folder.resolve("fast-broadcast-0.ts");
    assertEquals(0, Launcher.run(new ProcessBuilder("mkfifo", pipe.toString())).status());
    var piped = new FutureTask<>(() -> ffmpeg("-i", pipe, "-f framecrc -"));
    var reader = new Thread(piped);
    reader.setDaemon(true);
    reader.start();

    Launcher.Outcome outcome =
        Launcher.run(
            "run",
            scenario.toString(),
            "--json",
            "--out",
            folder.resolve("out").toString(),
            "--set",
            "player.output=" + folder + "/{scheme}-{viewing}.ts");

    assertRan(outcome);
    String frames = piped.get(1, TimeUnit.MINUTES);
    assertEquals(50, frames.lines().filter(line -> !line.startsWith("#")).count());
    assertEquals(ffmpeg("-i", film, "-f framecrc -"), frames);
    for (JsonNode run : new ObjectMapper().readTree(outcome.out()).get("runs")) {
      String scheme = run.get("scheme").asText();
      JsonNode metrics = run.get("metrics");
      assertEquals(0, metrics.get("sessions_failed").asInt(), scheme);
      assertEquals(
          !scheme.equals("unicast"), metrics.get("multicast_share").asDouble() > 0, scheme);
      assertEquals(
          scheme.endsWith("patching"), metrics.get("patched_share").asDouble() > 0, scheme);
      for (int viewing = 0; viewing < metrics.get("sessions").asInt(); viewing++) {
        Path saved = folder.resolve(scheme + "-" + viewing + ".ts");
        assertTrue(saved.equals(pipe) || Files.mismatch(film, saved) == -1, saved.toString());
      }
    }
  }
}
