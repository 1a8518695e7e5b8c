package io.edgebed.linux;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Small files under /proc, some of which must be read or written in a single call. */
public final class KernelFiles {
  private KernelFiles() {}

  public static String read(Path file) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      var text = new StringBuilder();
      byte[] chunk = new byte[4096];
      for (int count = in.read(chunk); count > 0; count = in.read(chunk)) {
        text.append(new String(chunk, 0, count, StandardCharsets.ISO_8859_1));
      }
      return text.toString();
    }
  }

  /** Whether the kernel took the value. */
  public static boolean tryWrite(Path file, String value) {
    try (OutputStream out = new FileOutputStream(file.toFile())) {
      out.write(value.getBytes(StandardCharsets.US_ASCII));
      return true;
    } catch (IOException refused) {
      return false;
    }
  }
}
