package io.edgebed.network.live;

import io.edgebed.linux.NativeMemory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Packet memory. It grows on demand up to a limit, and is given back when closed. */
final class BufferPool implements AutoCloseable {
  static final long DEFAULT_LIMIT = 1L << 30;

  private static final int[] SIZES = {128, 1536, 3072, 6144, 12_288, 24_576, 65_600};
  private static final int LARGEST = SIZES.length - 1;
  private static final int SLAB_BYTES = 4 * SIZES[LARGEST];

  private final @Nullable Buffer[] free = new Buffer[SIZES.length];
  private final List<NativeMemory> slabs = new ArrayList<>();
  private final long limit;
  private final Buffer scratch;
  private Buffer intake;

  BufferPool(long limit) {
    this.limit = Math.max(limit, SLAB_BYTES);
    scratch = Objects.requireNonNull(take(SIZES[LARGEST]));
    intake = Objects.requireNonNull(take(SIZES[LARGEST]));
  }

  /** Where the next frame is to be put; it has room for any. */
  Buffer intake() {
    return intake;
  }

  /** Room to put a frame together, for use at once. */
  Buffer scratch() {
    return scratch;
  }

  /** A buffer that keeps the frame now in the intake, or null if memory is full. */
  @Nullable Buffer keepIntake(int length) {
    Buffer fresh = take(length);
    if (fresh == null) {
      return null;
    }
    if (fresh.sizeClass < LARGEST) {
      fresh.bytes.put(0, intake.bytes, 0, length);
      return fresh;
    }
    Buffer filled = intake;
    filled.length = length;
    intake = fresh;
    return filled;
  }

  /** A buffer with no users yet, or null if memory is full. */
  @Nullable Buffer take(int length) {
    int sizeClass = 0;
    while (SIZES[sizeClass] < length) {
      sizeClass++;
    }
    if (free[sizeClass] == null && (slabs.size() + 1L) * SLAB_BYTES <= limit) {
      grow(sizeClass);
    }
    Buffer buffer = free[sizeClass];
    if (buffer != null) {
      free[sizeClass] = buffer.nextFree;
      buffer.length = length;
    }
    return buffer;
  }

  void giveBack(Buffer buffer) {
    buffer.nextFree = free[buffer.sizeClass];
    free[buffer.sizeClass] = buffer;
  }

  private void grow(int sizeClass) {
    int size = SIZES[sizeClass];
    int count = Math.min(256, SLAB_BYTES / size);
    var slab = new NativeMemory(count * size);
    slabs.add(slab);
    for (int at = (count - 1) * size; at >= 0; at -= size) {
      giveBack(new Buffer(slab.address() + at, slab.bytes().slice(at, size), sizeClass));
    }
  }

  @Override
  public void close() {
    slabs.forEach(NativeMemory::close);
  }
}
