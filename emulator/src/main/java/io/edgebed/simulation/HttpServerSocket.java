package io.edgebed.simulation;

import io.edgebed.node.host.Exchange;
import io.edgebed.node.host.Request;
import io.edgebed.node.host.Response;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The server's end of an HTTP connection. It hands its service one request at a time. */
final class HttpServerSocket extends ServerSocket implements Exchange.Caller {
  private final Consumer<Exchange> service;
  private final ArrayDeque<Turn> waiting = new ArrayDeque<>(1);
  private final List<Runnable> closeTasks = new ArrayList<>(1);
  private boolean serving;

  HttpServerSocket(SimulatedHost host, TcpConnection tcp, Consumer<Exchange> service) {
    super(host, tcp);
    this.service = service;
  }

  @Override
  public int address() {
    return tcp.clientAddress();
  }

  @Override
  public void onClose(Runnable task) {
    if (isOpen()) {
      closeTasks.add(task);
    } else {
      host.after(0, task);
    }
  }

  @Override
  public void ended(String reason) {
    super.ended(reason);
    for (Runnable task : closeTasks) {
      if (host.isAlive()) {
        task.run();
      }
    }
  }

  void received(Request request, HttpClientSocket client) {
    waiting.add(new Turn(request, client));
    serveNext();
  }

  private void serveNext() {
    if (!serving && isOpen() && !waiting.isEmpty()) {
      serving = true;
      service.accept(waiting.remove());
    }
  }

  private final class Turn implements Exchange {
    private final Request request;
    private final HttpClientSocket client;
    private boolean answered;

    Turn(Request request, HttpClientSocket client) {
      this.request = request;
      this.client = client;
    }

    @Override
    public Request request() {
      return request;
    }

    @Override
    public Caller caller() {
      return HttpServerSocket.this;
    }

    @Override
    public void respond(Response response, Runnable sent) {
      if (answered) {
        throw new IllegalStateException(request.target() + " was answered twice");
      }
      answered = true;
      serving = false;
      if (isOpen()) {
        tcp.toClient.write(new Answer(response, !request.method().equals("HEAD"), client, sent));
        if (!waiting.isEmpty()) {
          host.after(0, HttpServerSocket.this::serveNext);
        }
      }
    }
  }

  private static final class Answer extends Message {
    private final Response response;
    private final HttpClientSocket client;
    private final Runnable sent;

    Answer(Response response, boolean withBody, HttpClientSocket client, Runnable sent) {
      super(HttpWire.bytesOf(response, withBody));
      this.response = HttpWire.asReceived(response, withBody);
      this.client = client;
      this.sent = sent;
    }

    @Override
    void departed() {
      sent.run();
    }

    @Override
    void fire() {
      client.answered(response);
    }
  }
}
