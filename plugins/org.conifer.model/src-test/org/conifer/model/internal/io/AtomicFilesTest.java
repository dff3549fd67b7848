package org.conifer.model.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.conifer.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path path = Files.writeString(folder.resolve("a.feeder"), "old");
    AtomicFiles.Content failing =
        out -> {
          out.write("half");
          throw new IOException("disk full");
        };
    InputException e = assertThrows(InputException.class, () -> AtomicFiles.write(path, failing));
    assertTrue(e.getMessage().contains("disk full"));
    assertEquals("old", Files.readString(path));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(path), files.toList());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsALinkAndThePermissions() throws IOException, InputException {
    Path path = Files.writeString(folder.resolve("a.feeder"), "old");
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.feeder"), path);
    AtomicFiles.write(link, "new");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(path));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(path)));
  }

  @Test
  void namesAMissingFolder() {
    Path path = folder.resolve("none/a.feeder");
    InputException e = assertThrows(InputException.class, () -> AtomicFiles.write(path, "text"));
    assertTrue(e.getMessage().contains("folder does not exist"));
  }
}
