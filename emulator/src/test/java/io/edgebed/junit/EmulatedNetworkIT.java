package io.edgebed.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.Prerequisites;
import io.edgebed.cli.Launcher;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The extension, as a user's test class has it. */
class EmulatedNetworkIT {
  @RegisterExtension
  static final EmulatedNetwork NETWORK =
      EmulatedNetwork.ofLinks("ams,lon,10Mbit/s,20ms")
          .host("client", "ams")
          .host("web-server", "lon")
          .acceptAnyVerdict();

  /** Greets one caller. */
  static final class Greeter {
    public static void main(String[] arguments) throws IOException {
      try (var server = new ServerSocket(8080)) {
        System.out.println("listening");
        try (Socket caller = server.accept()) {
          caller.getOutputStream().write(arguments[0].getBytes(StandardCharsets.UTF_8));
        }
      }
    }
  }

  @Test
  void programsRunOnHostsThatKnowEachOtherByName(@TempDir Path folder) throws Exception {
    Prerequisites.requirePrograms("ping");
    String out =
        Launcher.run(
                NETWORK
                    .on("client", "sh", "-c", "pwd; ping -c 1 web-server")
                    .directory(folder.toFile()))
            .out();
    assertTrue(out.startsWith(folder + "\n"), out);
    Matcher time = Pattern.compile("time=([\\d.]+)").matcher(out);
    assertTrue(time.find() && Double.parseDouble(time.group(1)) >= 40, out);
  }

  @Test
  void aSocketOfTheTestsOwnReachesAJvmOnAnotherHost() throws Exception {
    Process server = NETWORK.java("web-server", Greeter.class, "hello").start();
    assertEquals("listening", server.inputReader().readLine());
    try (Socket socket =
        NETWORK.call("client", () -> new Socket(NETWORK.address("web-server"), 8080))) {
      assertEquals(NETWORK.address("client"), socket.getLocalAddress());
      assertEquals(
          "hello", new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  @Test
  void aMistakeFailsWithEdgebedsOwnMessage() {
    String message =
        assertThrows(
                IOException.class,
                () ->
                    NetProcess.start(Path.of("absent.csv"), List.of("--host", "a=x"), List.of("a")))
            .getMessage();
    assertTrue(message.contains("absent.csv"), message);
  }
}
