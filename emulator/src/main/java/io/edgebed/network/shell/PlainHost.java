package io.edgebed.network.shell;

import io.edgebed.network.kernel.Attachment;
import io.edgebed.network.kernel.HostNamespace;
import java.util.List;

/**
 * A host on which {@code on} can run programs.
 *
 * @param entry the words that go before a command to run it on this host
 */
public record PlainHost(Attachment attachment, List<String> entry) {
  /** A host that shares this machine's files and programs. */
  public static PlainHost of(HostNamespace namespace) {
    return new PlainHost(namespace, List.of("nsenter", "--net=" + namespace.path(), "--"));
  }
}
