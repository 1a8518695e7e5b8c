package io.edgebed.node.host;

import io.edgebed.schemes.Seeds;
import io.edgebed.schemes.cdn.Title;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** What a title's bytes are: its file's, or a seeded stream that can be entered anywhere. */
final class TitleBytes {
  /** How much is produced at a time, where more is wanted. */
  static final int BLOCK = 32 * 1024;

  private TitleBytes() {}

  static void read(Title title, long offset, byte[] into) {
    String file = title.file();
    if (file == null) {
      generate(title.contentSeed(), offset, into);
      return;
    }
    try (var media = new RandomAccessFile(file, "r")) {
      media.seek(offset);
      media.readFully(into);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ", which a title plays", e);
    }
  }

  private static void generate(long seed, long offset, byte[] into) {
    int i = 0;
    for (; i < into.length && (offset + i) % 8 != 0; i++) {
      into[i] = byteAt(seed, offset + i);
    }
    ByteBuffer words = ByteBuffer.wrap(into).order(ByteOrder.LITTLE_ENDIAN);
    for (; i + 8 <= into.length; i += 8) {
      words.putLong(i, Seeds.mix(seed + ((offset + i) >>> 3)));
    }
    for (; i < into.length; i++) {
      into[i] = byteAt(seed, offset + i);
    }
  }

  private static byte byteAt(long seed, long position) {
    return (byte) (Seeds.mix(seed + (position >>> 3)) >>> (8 * (position % 8)));
  }
}
