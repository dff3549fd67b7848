package org.conifer.model.internal.io;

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
import org.conifer.model.InputException;
import org.conifer.model.Location;

/**
 * Reads text as people save it: UTF-8, UTF-16 or UTF-32 with or without a byte order mark, or else
 * Windows-1252. Where Windows text was pasted into UTF-8, each is read as what it is. Line ends and
 * spaces are left as they are.
 */
public final class TextFiles {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char REPLACEMENT = '\uFFFD';
  private static final char DOS_END_OF_FILE = 0x1A;

  /** How many bytes are looked at to tell UTF-16 without a mark. */
  private static final int SAMPLE = 512;

  private TextFiles() {}

  public static String read(Path path) throws InputException {
    return decode(readBytes(path), path.toString());
  }

  /** The bytes of a file that is within the size limit. */
  public static byte[] readBytes(Path path) throws InputException {
    String file = path.toString();
    if (Files.isDirectory(path)) {
      throw unreadable(file, "this is a folder; name a file in it");
    }
    try {
      if (Files.isRegularFile(path)) {
        InputLimits.checkBytes(Files.size(path), file);
        return Files.readAllBytes(path);
      }
      try (InputStream in = Files.newInputStream(path)) {
        byte[] bytes = in.readNBytes(InputLimits.MAX_BYTES + 1);
        InputLimits.checkBytes(bytes.length, file);
        return bytes;
      }
    } catch (NoSuchFileException e) {
      throw unreadable(file, "there is no such file; check the name and the folder");
    } catch (AccessDeniedException e) {
      throw unreadable(file, "you may not read this file; check its permissions");
    } catch (IOException e) {
      throw unreadable(file, "the file cannot be read (" + e.getMessage() + "); check the path");
    }
  }

  /** The text of a file's bytes, without a byte order mark. */
  public static String decode(byte[] bytes, String file) throws InputException {
    Charset charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    if (charset.equals(StandardCharsets.UTF_8) && text.indexOf(REPLACEMENT) >= 0) {
      text = withStrayBytes(bytes);
    }
    int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    int end = text.length();
    if (end > start && text.charAt(end - 1) == DOS_END_OF_FILE) {
      end--;
    }
    text = text.substring(start, end);
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new InputException(
          "not-text",
          "the file holds a zero byte, so it is binary or damaged; save it as plain text",
          new LineIndex(file, text).locate(zero, 1));
    }
    return text;
  }

  /** The encoding that {@link #decode} takes the bytes to be in. */
  public static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || hasZerosAt(bytes, 4, 1, 2, 3)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || hasZerosAt(bytes, 4, 0, 1, 2)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || hasZerosAt(bytes, 2, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || hasZerosAt(bytes, 2, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return startsWith(bytes, 0xEF, 0xBB, 0xBF) || isMostlyUtf8(bytes)
        ? StandardCharsets.UTF_8
        : windows();
  }

  /** For formats in which an empty file is no feeder. */
  public static void checkNotEmpty(String text, String file) throws InputException {
    if (text.isBlank()) {
      throw unreadable(file, "the file is empty; save or export it again");
    }
  }

  /** Whether a character is a space within a line, the no-break and zero-width ones included. */
  public static boolean isSpace(char c) {
    if (c < 0x80) {
      return c == ' ' || c == '\t' || c == '\f';
    }
    return Character.isSpaceChar(c) || c == '\u200B' || c == BYTE_ORDER_MARK;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** Whether most of the first code units are zero at these bytes, as ASCII in wide units is. */
  private static boolean hasZerosAt(byte[] bytes, int width, int... positions) {
    int units = Math.min(bytes.length, SAMPLE) / width;
    int matches = 0;
    for (int unit = 0; unit < units; unit++) {
      boolean zero = true;
      for (int position : positions) {
        zero &= bytes[unit * width + position] == 0;
      }
      matches += zero ? 1 : 0;
    }
    return 3 * matches > units;
  }

  /** Windows text forms a sound UTF-8 sequence only by chance, so the majority decides. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    int stray = 0;
    long characters = 0;
    while (in.hasRemaining()) {
      if (decoder.decode(in, out.clear(), true).isError()) {
        in.get();
        stray++;
      }
      characters += out.position();
    }
    long continuationBytes = bytes.length - stray - characters;
    return continuationBytes >= stray;
  }

  private static String withStrayBytes(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, windows()));
    }
    return out.flip().toString();
  }

  private static Charset windows() {
    return Charset.forName("windows-1252");
  }

  private static InputException unreadable(String file, String message) {
    return new InputException("cannot-read", message, Location.at(file, 1, 1));
  }
}
