package org.conifer.dsl.internal.ide;

import java.io.InputStream;
import java.io.OutputStream;
import org.conifer.dsl.internal.lsp.FeederServer;

/** Serves {@link EditorServices} to other editors by the Language Server Protocol. */
public final class LanguageServerMain {
  private LanguageServerMain() {}

  /**
   * Serves until the editor says {@code exit} or closes the input.
   *
   * @return the exit code that the protocol asks for: 0 after a {@code shutdown}, else 1
   */
  public static int run(InputStream in, OutputStream out) {
    return FeederServer.serve(in, out);
  }
}
