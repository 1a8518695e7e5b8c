package io.edgebed.network.live;

import io.edgebed.RunFailedException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * A pcap file of raw IP packets, each stamped in nanoseconds with the model time at which it had
 * left its transmitter. The loop fills blocks and another thread writes them. If the disk cannot
 * keep up, the loop waits, and the verdict shows that.
 */
final class Capture {
  static final Capture[] NONE = {};

  private static final int NANOSECOND_MAGIC = 0xa1b23c4d;
  private static final int LINKTYPE_RAW = 101;
  private static final int RECORD_HEADER = 16;
  private static final int BLOCK_BYTES = 1 << 18;
  private static final int BLOCKS = 32;
  private static final long SECOND = 1_000_000_000;

  private final Path file;
  private final int snapLength;
  private final long epochNanos;
  private final BlockingQueue<ByteBuffer> empty = new ArrayBlockingQueue<>(BLOCKS);
  private final BlockingQueue<ByteBuffer> full = new ArrayBlockingQueue<>(BLOCKS + 1);
  private final CompletableFuture<Void> written = new CompletableFuture<>();
  private ByteBuffer block = ByteBuffer.allocateDirect(BLOCK_BYTES);
  private int blocks = 1;

  /** Opens the file. {@code zero} is the date of model time 0. */
  Capture(Path file, int snapLength, Instant zero) throws IOException {
    this.file = file;
    this.snapLength = snapLength;
    epochNanos = zero.getEpochSecond() * SECOND + zero.getNano();
    block.putInt(NANOSECOND_MAGIC).putShort((short) 2).putShort((short) 4).putLong(0);
    block.putInt(snapLength).putInt(LINKTYPE_RAW);
    FileChannel channel = new FileOutputStream(file.toFile()).getChannel();
    var writer = new Thread(() -> writeBlocks(channel), "edgebed-capture");
    writer.setDaemon(true);
    writer.start();
  }

  static Capture[] with(Capture[] captures, Capture another) {
    Capture[] more = Arrays.copyOf(captures, captures.length + 1);
    more[captures.length] = another;
    return more;
  }

  /** Finishes all the files, and then reports the first that failed. */
  static void closeAll(List<Capture> captures) {
    for (Capture capture : captures) {
      capture.full.add(capture.block.flip());
      capture.full.add(ByteBuffer.allocate(0));
    }
    RunFailedException first = null;
    for (Capture capture : captures) {
      try {
        capture.written.join();
      } catch (CompletionException e) {
        String why = Objects.requireNonNullElse(e.getCause(), e).getMessage();
        if (first == null) {
          first = new RunFailedException(capture.file + " is incomplete: " + why, e);
        }
      }
    }
    if (first != null) {
      throw first;
    }
  }

  void record(Packet packet, Buffer scratch) {
    for (int segment = 0; segment < packet.segments; segment++) {
      Frames.onWire(packet, segment, scratch);
      int length = scratch.length - Ipv4.START;
      int kept = Math.min(length, snapLength);
      if (block.remaining() < RECORD_HEADER + kept) {
        full.add(block.flip());
        block = nextBlock();
      }
      long time = epochNanos + packet.timeOf(segment);
      block.putInt((int) (time / SECOND)).putInt((int) (time % SECOND)).putInt(kept).putInt(length);
      block.put(block.position(), scratch.bytes, Ipv4.START, kept);
      block.position(block.position() + kept);
    }
  }

  private ByteBuffer nextBlock() {
    if (empty.isEmpty() && blocks < BLOCKS) {
      blocks++;
      return ByteBuffer.allocateDirect(BLOCK_BYTES);
    }
    return take(empty);
  }

  /** After a failure it goes on taking blocks, so that the loop is never left waiting. */
  private void writeBlocks(FileChannel channel) {
    IOException failure = null;
    try (channel) {
      for (ByteBuffer next = take(full); next.capacity() > 0; next = take(full)) {
        try {
          while (failure == null && next.hasRemaining()) {
            channel.write(next);
          }
        } catch (IOException e) {
          failure = e;
        }
        empty.add(next.clear());
      }
    } catch (IOException e) {
      failure = e;
    }
    if (failure == null) {
      written.complete(null);
    } else {
      written.completeExceptionally(failure);
    }
  }

  private static ByteBuffer take(BlockingQueue<ByteBuffer> queue) {
    try {
      return queue.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("a capture was interrupted", e);
    }
  }
}
