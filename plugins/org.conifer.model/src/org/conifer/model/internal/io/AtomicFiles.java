package org.conifer.model.internal.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.conifer.model.InputException;
import org.conifer.model.Location;

/** Writes UTF-8 files so that a failure leaves the old file whole. */
public final class AtomicFiles {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFiles() {}

  public static void write(Path path, String text) throws InputException {
    write(path, out -> out.write(text));
  }

  /** Replaces the file, or what it links to, and keeps its permissions. */
  public static void write(Path path, Content content) throws InputException {
    if (Files.isDirectory(path)) {
      throw unwritable(path, "this is a folder; name a file in it");
    }
    try {
      if (!Files.exists(path)) {
        replace(path.toAbsolutePath(), content);
      } else if (!Files.isWritable(path)) {
        throw unwritable(path, "the file is read-only; make it writable, or choose another name");
      } else if (Files.isRegularFile(path)) {
        replace(path.toRealPath(), content);
      } else {
        // A pipe or a device cannot be replaced.
        try (Writer out = Files.newBufferedWriter(path)) {
          content.writeTo(out);
        }
      }
    } catch (NoSuchFileException e) {
      throw unwritable(path, "its folder does not exist; create the folder first");
    } catch (AccessDeniedException e) {
      throw unwritable(path, "you may not write in its folder; choose another");
    } catch (IOException e) {
      String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
      throw unwritable(path, "the file cannot be written (" + reason + "); choose another place");
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".conifer-" + unique + ".tmp");
    FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      try (channel;
          Writer out =
              new BufferedWriter(
                  new OutputStreamWriter(
                      Channels.newOutputStream(channel), StandardCharsets.UTF_8))) {
        PosixFileAttributeView view =
            Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
          view.setPermissions(Files.getPosixFilePermissions(target));
        }
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static InputException unwritable(Path path, String message) {
    return new InputException("cannot-write", message, Location.at(path.toString(), 1, 1));
  }
}
