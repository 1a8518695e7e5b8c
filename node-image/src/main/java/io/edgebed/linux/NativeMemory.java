package io.edgebed.linux;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Memory outside the Java heap, not cleared, which is given back when closed. */
public final class NativeMemory implements AutoCloseable {
  private final long address;
  private final ByteBuffer bytes;
  private boolean closed;

  public NativeMemory(int size) {
    address = Native.malloc(size);
    if (address == 0) {
      throw new OutOfMemoryError("no native memory for " + size + " bytes");
    }
    bytes = new Pointer(address).getByteBuffer(0, size).order(ByteOrder.nativeOrder());
  }

  public long address() {
    return address;
  }

  /** The memory in native byte order. Neither it nor its slices may be used after closing. */
  public ByteBuffer bytes() {
    return bytes;
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      Native.free(address);
    }
  }
}
