package io.edgebed.node.host;

import io.edgebed.schemes.cdn.Title;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/**
 * Bytes to send, or bytes that arrived. A run of a title can be named instead of held: a real host
 * produces the bytes as it writes them, and the simulator never needs to. What arrives at a real
 * host is always the bytes themselves.
 */
public sealed interface Payload {
  Payload EMPTY = of(new byte[0]);

  /** Takes over the array. */
  static Payload of(byte[] bytes) {
    return new Bytes(bytes, 0, bytes.length);
  }

  static Payload of(Title title, long offset, long length) {
    Objects.checkFromIndexSize(offset, length, title.bytes());
    return new Run(title, offset, length);
  }

  long length();

  Payload slice(long from, long count);

  /** Fills the whole array, starting at a position in this payload. */
  void read(long from, byte[] into);

  /** Whether these are exactly the title's bytes from that offset on. */
  default boolean matches(Title title, long offset) {
    if (offset < 0 || length() > title.bytes() - offset) {
      return false;
    }
    for (long done = 0; done < length(); done += TitleBytes.BLOCK) {
      long count = Math.min(TitleBytes.BLOCK, length() - done);
      if (!Arrays.equals(slice(done, count).toBytes(), of(title, offset + done, count).toBytes())) {
        return false;
      }
    }
    return true;
  }

  default byte[] toBytes() {
    byte[] bytes = new byte[Math.toIntExact(length())];
    read(0, bytes);
    return bytes;
  }

  /** This payload and then another, such as a header and its content. */
  default Payload followedBy(Payload tail) {
    return new Joined(this, tail);
  }

  /** Bytes in memory. */
  final class Bytes implements Payload {
    private final byte[] array;
    private final int start;
    private final int count;

    private Bytes(byte[] array, int start, int count) {
      this.array = array;
      this.start = start;
      this.count = count;
    }

    @Override
    public long length() {
      return count;
    }

    @Override
    public Payload slice(long from, long length) {
      Objects.checkFromIndexSize(from, length, count);
      return new Bytes(array, start + (int) from, (int) length);
    }

    @Override
    public void read(long from, byte[] into) {
      System.arraycopy(array, start + (int) from, into, 0, into.length);
    }
  }

  /** A run of a title's own bytes. */
  record Run(Title title, long offset, long length) implements Payload {
    @Override
    public Payload slice(long from, long count) {
      Objects.checkFromIndexSize(from, count, length);
      return new Run(title, offset + from, count);
    }

    @Override
    public void read(long from, byte[] into) {
      TitleBytes.read(title, offset + from, into);
    }

    @Override
    public boolean matches(Title expected, long at) {
      return offset == at && title.equals(expected);
    }
  }

  /** Two payloads, end to end. */
  record Joined(Payload head, Payload tail) implements Payload {
    @Override
    public long length() {
      return head.length() + tail.length();
    }

    @Override
    public Payload slice(long from, long count) {
      long cut = head.length();
      if (from >= cut) {
        return tail.slice(from - cut, count);
      }
      return from + count <= cut
          ? head.slice(from, count)
          : new Joined(head.slice(from, cut - from), tail.slice(0, from + count - cut));
    }

    @Override
    public void read(long from, byte[] into) {
      Payload wanted = slice(from, into.length);
      if (wanted instanceof Joined both) {
        ByteBuffer.wrap(into).put(both.head.toBytes()).put(both.tail.toBytes());
      } else {
        wanted.read(0, into);
      }
    }

    @Override
    public boolean matches(Title title, long offset) {
      return head.matches(title, offset) && tail.matches(title, offset + head.length());
    }
  }
}
