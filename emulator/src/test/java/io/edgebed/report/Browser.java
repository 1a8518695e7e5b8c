package io.edgebed.report;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.edgebed.Prerequisites;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Headless Chromium with no network, driven over its DevTools pipe. The tests need four calls of
 * that protocol, which is no reason to make every build download a driver of 200 MB.
 */
final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Process process;
  private final InputStream replies;
  private final List<String> complaints = new ArrayList<>();
  private final Set<String> events = new HashSet<>();
  private String page;
  private int calls;

  /** Starts it with its own files, and its downloads, in a folder. */
  Browser(Path folder) throws IOException {
    Prerequisites.requirePrograms("chromium", "unshare");
    var builder =
        new ProcessBuilder(
            "unshare",
            "--map-root-user",
            "--net",
            "--pid",
            "--fork",
            "--mount-proc",
            "--kill-child",
            "sh",
            "-c",
            "exec chromium \"$@\" 3<&0 4>&1 </dev/null >&2",
            "sh",
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--remote-debugging-pipe",
            "--window-size=1320,900",
            "--user-data-dir=" + folder.resolve("profile"),
            "about:blank");
    process = builder.redirectError(folder.resolve("chromium.log").toFile()).start();
    replies = new BufferedInputStream(process.getInputStream());
    call(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    JsonNode target = call("Target.createTarget", Map.of("url", "about:blank"));
    page =
        call("Target.attachToTarget", Map.of("targetId", target.get("targetId"), "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Log")) {
      call(domain + ".enable", Map.of());
    }
  }

  void open(Path file) throws IOException {
    events.clear();
    complaints.clear();
    call("Page.navigate", Map.of("url", file.toUri().toString()));
    while (!events.contains("Page.loadEventFired")) {
      next();
    }
  }

  /** The value of a script's last expression, once any promise is settled. */
  JsonNode evaluate(String script) throws IOException {
    JsonNode result =
        call(
            "Runtime.evaluate",
            Map.of(
                "expression",
                script,
                "returnByValue",
                true,
                "awaitPromise",
                true,
                "userGesture",
                true));
    assertFalse(result.has("exceptionDetails"), script + "\n" + result);
    return result.at("/result/value");
  }

  /** Moves the pointer to a point of the window. */
  void hover(double x, double y) throws IOException {
    call("Input.dispatchMouseEvent", Map.of("type", "mouseMoved", "x", x, "y", y));
  }

  /**
   * The page's exceptions and console messages, and what the browser refused it, since it opened.
   */
  List<String> complaints() throws IOException {
    evaluate("new Promise(done => setTimeout(done))");
    return complaints;
  }

  private JsonNode call(String method, Map<String, Object> parameters) throws IOException {
    Map<String, Object> message =
        new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
    if (page != null) {
      message.put("sessionId", page);
    }
    process.getOutputStream().write(JSON.writeValueAsBytes(message));
    process.getOutputStream().write(0);
    process.getOutputStream().flush();
    JsonNode reply = next();
    while (reply.path("id").asInt() != calls) {
      reply = next();
    }
    assertFalse(reply.has("error"), reply.toString());
    return reply.get("result");
  }

  private JsonNode next() throws IOException {
    var bytes = new ByteArrayOutputStream();
    for (int each = replies.read(); each != 0; each = replies.read()) {
      if (each < 0) {
        throw new IOException("Chromium has ended");
      }
      bytes.write(each);
    }
    JsonNode message = JSON.readTree(bytes.toByteArray());
    String event = message.path("method").asText();
    events.add(event);
    if (List.of("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded")
        .contains(event)) {
      complaints.add(message.get("params").toString());
    }
    return message;
  }

  /** Chromium ends when its pipe does. */
  @Override
  public void close() throws IOException, InterruptedException {
    process.getOutputStream().close();
    process.waitFor(20, TimeUnit.SECONDS);
    process.destroyForcibly().waitFor();
  }
}
