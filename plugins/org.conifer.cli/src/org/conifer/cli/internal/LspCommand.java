package org.conifer.cli.internal;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.conifer.dsl.internal.ide.LanguageServerMain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "lsp", description = "Serve .feeder files to an editor, as a language server.")
final class LspCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Option(names = "--stdio", description = "Use standard input and output, as it always does.")
  boolean stdio;

  @Override
  public Integer call() throws Exception {
    Terminal terminal = Terminal.of(requireNonNull(spec));
    return LanguageServerMain.run(terminal.in(), terminal.bytesOut());
  }
}
