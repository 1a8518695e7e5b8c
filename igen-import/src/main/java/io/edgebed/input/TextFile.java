package io.edgebed.input;

import io.edgebed.units.ByteSize;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Reads a user's text file, however it was saved, and writes one without risk to the old. */
public final class TextFile {
  /** The largest file that {@link #read(Path)} accepts. */
  public static final int MOST_BYTES = 256_000_000;

  private static final int SAMPLE = 512;
  private static final int MOST_NEIGHBOURS = 2000;
  private static final char UNDECODED = '\uFFFD';
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern XML_ENCODING =
      Pattern.compile("(?i)<\\?xml[^>]{0,80}encoding=[\"'](?!utf)([a-z][\\w-]{0,30})");

  private TextFile() {}

  /**
   * The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, gzipped or not, with no byte order
   * mark and with every line ending turned into a line feed.
   *
   * @throws BadInputException if the file is missing, unreadable, too large or not text
   */
  public static String read(Path file) {
    return read(file, MOST_BYTES);
  }

  /** The same, for a kind of file that has a lower limit on its size. */
  public static String read(Path file, int mostBytes) {
    Location location = Location.of(file.toString());
    if (Files.isDirectory(file)) {
      throw new BadInputException(location, "this is a folder. Name a file inside it.");
    }
    try {
      if (Files.size(file) > mostBytes) {
        throw tooLarge(location, mostBytes);
      }
      byte[] bytes = atMost(Files.newInputStream(file), mostBytes, location);
      if (startsWith(bytes, 0x1f, 0x8b)) {
        bytes = atMost(new GZIPInputStream(new ByteArrayInputStream(bytes)), mostBytes, location);
      }
      return decode(bytes, location);
    } catch (NoSuchFileException e) {
      throw new BadInputException(location, "no such file. " + nearMiss(file));
    } catch (AccessDeniedException e) {
      throw new BadInputException(location, "permission denied. Make the file readable.");
    } catch (IOException e) {
      throw new BadInputException(location, "cannot be read: " + e.getMessage() + ".");
    }
  }

  /**
   * Writes text in UTF-8, making the folder if need be. A failure leaves any earlier file as it
   * was.
   *
   * @throws BadInputException if the path is a folder or may not be written
   */
  public static void write(Path file, String text) throws IOException {
    Location location = Location.of(file.toString());
    if (Files.isDirectory(file)) {
      throw new BadInputException(location, "this is a folder. Name a file inside it.");
    }
    try {
      if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), text);
      } else if (Files.exists(file)) {
        // A pipe or a device, such as /dev/stdout.
        Files.writeString(file, text);
      } else {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        replace(file, text);
      }
    } catch (AccessDeniedException e) {
      throw new BadInputException(location, "permission denied. Write to another folder.");
    } catch (IOException e) {
      throw new IOException(file + " cannot be written: " + e.getMessage() + ".", e);
    }
  }

  private static void replace(Path file, String text) throws IOException {
    Path draft = file.resolveSibling(".edgebed-" + UUID.randomUUID());
    try {
      Files.writeString(draft, text, StandardOpenOption.CREATE_NEW);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static byte[] atMost(InputStream source, int mostBytes, Location location)
      throws IOException {
    try (source) {
      byte[] bytes = source.readNBytes(mostBytes);
      if (source.read() >= 0) {
        throw tooLarge(location, mostBytes);
      }
      return bytes;
    }
  }

  private static BadInputException tooLarge(Location location, int mostBytes) {
    return new BadInputException(
        location,
        "larger than the limit of "
            + new ByteSize(mostBytes)
            + ". Check that it is the right file, or cut it down.");
  }

  private static String nearMiss(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    Optional<String> closest = Optional.empty();
    if (folder != null) {
      try (Stream<Path> entries = Files.list(folder)) {
        List<String> names =
            entries.limit(MOST_NEIGHBOURS).map(p -> p.getFileName().toString()).sorted().toList();
        closest = Suggestions.closest(file.getFileName().toString(), names);
      } catch (IOException e) {
        return "Check the name of its folder.";
      }
    }
    return closest.map(name -> "Did you mean '" + name + "'?").orElse("Check its name.");
  }

  private static String decode(byte[] bytes, Location location) {
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new BadInputException(
          location, "this is a workbook or an archive, not text. Save it as CSV, or unpack it.");
    }
    if (startsWith(bytes, 'B', 'Z', 'h', '9', '1') || startsWith(bytes, 0xfd, '7', 'z', 'X')) {
      throw new BadInputException(location, "this is compressed. Unpack it with bunzip2 or unxz.");
    }
    String text = wideCharset(bytes).map(c -> new String(bytes, c)).orElseGet(() -> narrow(bytes));
    // A few control characters are no proof: BRITE leaves a NUL in its header.
    if (text.chars().limit(SAMPLE).filter(c -> c < '\t' || (c > '\r' && c < 0x1a)).count() > 8) {
      throw new BadInputException(location, "this is not a text file. Check its name.");
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    // With no mark, UTF-16 shows as a zero in every other byte.
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= length / 4) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static String narrow(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf(UNDECODED) < 0) {
      return text;
    }
    Matcher declared = XML_ENCODING.matcher(text);
    if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
      return new String(bytes, Charset.forName(declared.group(1)));
    }
    long undecoded = text.chars().filter(c -> c == UNDECODED).count();
    boolean mostlyUtf8 = text.chars().filter(c -> c > '~').count() >= 2 * undecoded;
    return mostlyUtf8 || text.startsWith("\uFEFF")
        ? withStrayBytes(bytes)
        : new String(bytes, WINDOWS);
  }

  /** UTF-8 into which some Windows-1252 was pasted. */
  private static String withStrayBytes(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS));
    }
    return out.flip().toString();
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
