package io.edgebed.network.kernel;

import io.edgebed.linux.InterfaceCounters;
import io.edgebed.linux.TunDevice;
import java.io.IOException;

/** How a host is joined to the network, whoever made the host. Its maker closes it. */
public interface Attachment {
  /** The descriptor of a device made by {@link TunDevice#create}, open in this process. */
  int descriptor();

  /** The kernel's counters for that device, from which the verdict learns of drops there. */
  InterfaceCounters counters() throws IOException;

  /** The datagrams that reached the host but found a socket's buffer full, since it was made. */
  long socketDrops() throws IOException;
}
