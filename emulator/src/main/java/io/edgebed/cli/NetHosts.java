package io.edgebed.cli;

import io.edgebed.network.kernel.Attachment;
import io.edgebed.network.shell.PlainHost;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The hosts of {@code edgebed net}, of whatever kind, and what must be closed after them. */
final class NetHosts implements AutoCloseable {
  private final List<PlainHost> hosts = new ArrayList<>();
  private final List<Runnable> closers = new ArrayList<>();
  private final CompletableFuture<String> failure = new CompletableFuture<>();

  void add(PlainHost host) {
    hosts.add(host);
  }

  void onClose(Runnable closer) {
    closers.add(closer);
  }

  List<PlainHost> all() {
    return hosts;
  }

  List<Attachment> attachments() {
    return hosts.stream().map(PlainHost::attachment).toList();
  }

  /** Completes, with what happened, if a host dies. */
  CompletableFuture<String> failure() {
    return failure;
  }

  @Override
  public void close() {
    closers.forEach(Runnable::run);
  }
}
