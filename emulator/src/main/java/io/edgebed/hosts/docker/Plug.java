package io.edgebed.hosts.docker;

import io.edgebed.linux.Descriptors;
import io.edgebed.linux.InterfaceCounters;
import io.edgebed.linux.NetworkTables;
import io.edgebed.network.kernel.Attachment;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;

/** A container's TUN device, held by this process. Closing it removes the device. */
final class Plug implements Attachment, AutoCloseable {
  private final int descriptor;
  private final NetworkTables tables;
  private final AtomicBoolean closed = new AtomicBoolean();

  Plug(int descriptor, NetworkTables tables) {
    this.descriptor = descriptor;
    this.tables = tables;
  }

  @Override
  public int descriptor() {
    return descriptor;
  }

  @Override
  public InterfaceCounters counters() throws IOException {
    return tables.counters();
  }

  @Override
  public long socketDrops() throws IOException {
    return tables.socketDrops();
  }

  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      Descriptors.close(descriptor);
    }
  }
}
