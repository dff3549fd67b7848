package org.conifer.model.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.conifer.model.InputException;
import org.conifer.model.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "bus A\u00e7ores\u00a0// 5 \u20ac\r\nbus B\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutAMark(String encoding) throws InputException {
    Charset charset = Charset.forName(encoding);
    assertEquals(TEXT, TextFiles.decode(TEXT.getBytes(charset), "a"));
    assertEquals(TEXT, TextFiles.decode(("\ufeff" + TEXT).getBytes(charset), "a"));
  }

  @Test
  void readsWindowsTextInAFolderWithSpaces() throws IOException, InputException {
    Path path = Files.createDirectory(folder.resolve("my feeders")).resolve("a b.feeder");
    Files.write(path, (TEXT + "\u001a").getBytes(Charset.forName("windows-1252")));
    assertEquals(TEXT, TextFiles.read(path));
  }

  @Test
  void tellsAStrayByteInUtf8FromChanceUtf8InWindowsText() throws InputException {
    byte[] mixed = "A\u00e7ores ?5".getBytes(StandardCharsets.UTF_8);
    mixed[mixed.length - 2] = (byte) 0xB1;
    assertEquals("A\u00e7ores \u00b15", TextFiles.decode(mixed, "a"));
    String windows = "bus\u00a0CAF\u00c9\u00a0{\u00a0}";
    assertEquals(windows, TextFiles.decode(windows.getBytes(StandardCharsets.ISO_8859_1), "a"));
  }

  @Test
  void readsNothing() throws InputException {
    assertEquals("", TextFiles.decode(new byte[0], "a"));
  }

  @Test
  void refusesWhatIsNoText() {
    byte[] archive = {'P', 'K', 3, 4, 20, '\n', 8, 0, 9, 9, 9, 9, 9, 9, 9, 9};
    InputException e = assertThrows(InputException.class, () -> TextFiles.decode(archive, "a"));
    assertEquals("not-text", e.diagnostic().code());
    assertEquals(2, e.diagnostic().location().line());
  }

  @Test
  void namesWhyAFileCannotBeRead() throws IOException {
    assertTrue(refusal(folder.resolve("none.m")).contains("no such file"));
    assertTrue(refusal(folder).contains("folder"));
    Path large = folder.resolve("large.m");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(InputLimits.MAX_BYTES + 1L);
    }
    assertTrue(refusal(large).contains("256 MB"));
  }

  @Test
  void countsLinesOfEveryEnding() {
    LineIndex lines = new LineIndex("a", "a\r\nbb\rc\nd");
    assertEquals(new Location("a", 2, 2, 4, 1), lines.locate(4, 1));
    assertEquals(3, lines.locate(6, 0).line());
    assertEquals(4, lines.locate(9, 0).line());
    assertEquals(8, lines.offset(4, 1));
  }

  private static String refusal(Path path) {
    return assertThrows(InputException.class, () -> TextFiles.read(path)).getMessage();
  }
}
