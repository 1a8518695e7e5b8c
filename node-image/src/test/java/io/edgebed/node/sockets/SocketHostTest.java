package io.edgebed.node.sockets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.edgebed.linux.LinuxException;
import io.edgebed.linux.NetworkNamespace;
import io.edgebed.node.host.Addresses;
import io.edgebed.node.host.Host;
import io.edgebed.node.host.HttpConnection;
import io.edgebed.node.host.Payload;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import io.edgebed.schemes.cdn.Title;
import io.edgebed.units.BitRate;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Two hosts on the loopback device of a namespace of their own. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "real hosts need Linux")
@Timeout(60)
class SocketHostTest {
  private static final int SERVER = 0x7F000002;
  private static final int CLIENT = 0x7F000003;
  private static final long PATIENCE = 30_000_000_000L;
  private static final Title TITLE = new Title(0, "t", 5_000_000, new BitRate(1_000_000), 7, null);

  private final BlockingQueue<Object> heard = new LinkedBlockingQueue<>();
  private final HttpConnection.Listener listener =
      HttpConnection.Listener.of(heard::add, heard::add);
  private NetworkNamespace namespace;
  private SocketLoop loop;
  private Host server;
  private Host client;

  @BeforeEach
  void start() throws IOException {
    try {
      namespace = NetworkNamespace.create();
    } catch (LinuxException e) {
      assertNull(System.getenv("CI"), e.getMessage());
      Assumptions.abort("only root can make a namespace inside the test's own process");
    }
    namespace.call(
        () -> {
          NetworkNamespace.raiseLoopback();
          return true;
        });
    loop = new SocketLoop(heard::add);
    server = loop.host(SERVER, namespace);
    client = loop.host(CLIENT, namespace);
  }

  @AfterEach
  void stop() {
    if (loop != null) {
      loop.close();
      namespace.close();
    }
  }

  @Test
  void pipelinedAnswersComeWholeAndInOrderEvenIfTheFirstIsSlow() throws Exception {
    loop.execute(
        () -> {
          server.serveHttp(
              exchange -> {
                if (exchange.request().path().equals("/slow")) {
                  server.after(
                      20_000_000,
                      () -> exchange.respond(Response.ok(Payload.of(TITLE, 3, 4_000_000))));
                } else {
                  exchange.respond(Response.ok(exchange.request().body()));
                }
              });
          HttpConnection connection = client.connect(SERVER, PATIENCE);
          connection.send(Request.get("/slow"), listener);
          connection.send(new Request("HEAD", "/slow", Map.of(), Payload.EMPTY), listener);
          connection.send(Request.post("/echo", Payload.of(TITLE, 0, 2_000_000)), listener);
        });
    Payload first = assertInstanceOf(Response.class, heard.take()).body();
    assertEquals(4_000_000, first.length());
    assertTrue(first.matches(TITLE, 3));
    assertFalse(first.matches(TITLE, 4));
    Response head = assertInstanceOf(Response.class, heard.take());
    assertEquals("4000000", head.headers().get("content-length"));
    assertEquals(0, head.body().length());
    Payload echo = assertInstanceOf(Response.class, heard.take()).body();
    assertEquals(2_000_000, echo.length());
    assertTrue(echo.matches(TITLE, 0));
  }

  @Test
  void requestsFailWhenNobodyListensOrAnswersOrTheServerCrashes() throws Exception {
    loop.execute(() -> client.connect(SERVER, PATIENCE).send(Request.get("/"), listener));
    assertEquals("connection refused", heard.take());
    loop.execute(
        () -> {
          server.serveHttp(
              exchange -> {
                if (exchange.request().path().equals("/crash")) {
                  server.shutDown();
                }
              });
          client.connect(SERVER, 50_000_000).send(Request.get("/ignored"), listener);
        });
    assertEquals("timed out", heard.take());
    loop.execute(() -> client.connect(SERVER, PATIENCE).send(Request.get("/crash"), listener));
    assertEquals("connection closed", heard.take());
    loop.execute(
        () -> {
          loop.host(SERVER, namespace)
              .serveHttp(exchange -> exchange.respond(Response.of(Response.NOT_FOUND)));
          client.connect(SERVER, PATIENCE).send(Request.get("/"), listener);
        });
    assertEquals(Response.NOT_FOUND, assertInstanceOf(Response.class, heard.take()).status());
  }

  @Test
  void whatIsNotHttpGetsStatus400() throws Exception {
    loop.execute(
        () -> {
          server.serveHttp(heard::add);
          heard.add("listening");
        });
    heard.take();
    try (Socket socket =
        namespace.call(() -> new Socket(Addresses.toInet(SERVER), Host.HTTP_PORT))) {
      socket.getOutputStream().write("nonsense\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
      assertTrue(
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.US_ASCII)
              .startsWith("HTTP/1.1 400"));
    }
    assertTrue(heard.isEmpty(), heard.toString());
  }

  @Test
  void datagramsAndQueriesCarryTheirSendersAddress() throws Exception {
    loop.execute(
        () -> {
          server.openPort(
              53, (from, port, datagram) -> heard.add(List.of(from, datagram.length())));
          client
              .openPort(0, (from, port, datagram) -> {})
              .send(SERVER, 53, Payload.of(new byte[9000]));
        });
    assertEquals(List.of(CLIENT, 9000L), heard.take());
    loop.execute(
        () -> {
          server.serveQueries(
              53, (from, message) -> Optional.of(new byte[] {(byte) from, message[0]}));
          client.query(
              SERVER, 53, new byte[] {42}, PATIENCE, reply -> heard.add(reply.orElseThrow()));
        });
    assertArrayEquals(new byte[] {3, 42}, (byte[]) heard.take());
    loop.execute(() -> client.query(SERVER, 54, new byte[] {42}, PATIENCE, heard::add));
    assertEquals(Optional.empty(), heard.take());
  }

  @Test
  void timersKeepTheirOrderAndEndWithTheirHost() throws Exception {
    loop.execute(
        () -> {
          long soon = loop.now() + 5_000_000;
          client.at(soon + 1, () -> heard.add("last"));
          client.at(soon, () -> heard.add("first"));
          client.at(soon, () -> heard.add("cancelled")).cancel();
          server.at(soon, () -> heard.add("dead"));
          client.at(soon, () -> heard.add("second"));
          server.shutDown();
        });
    assertEquals(
        List.of("first", "second", "last"), List.of(heard.take(), heard.take(), heard.take()));
  }

  @Test
  void whatANodeThrowsIsReportedAndNotSwallowed() throws Exception {
    var bug = new IllegalStateException("a bug in a scheme");
    loop.execute(
        () -> {
          server.serveHttp(
              exchange -> {
                throw bug;
              });
          client.connect(SERVER, PATIENCE).send(Request.get("/"), listener);
        });
    assertSame(bug, heard.take());
  }
}
