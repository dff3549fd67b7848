package org.conifer.cli.internal;

import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.conifer.model.Diagnostic;
import org.conifer.model.Location;
import org.conifer.model.Severity;
import org.conifer.model.internal.Finding;
import org.conifer.report.internal.Figures;
import org.conifer.report.internal.Screen;
import picocli.CommandLine.Model.CommandSpec;

/** The standard streams. Results go to {@link #out}; warnings and progress go to {@link #err}. */
final class Terminal {
  private static final int ERRORS_OF_A_KIND = 10;
  private static final int WARNINGS_OF_A_KIND = 5;
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final OutputStream bytesOut;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;

  Terminal(InputStream in, OutputStream out, OutputStream err, Charset charset, boolean isScreen) {
    this.in = in;
    this.bytesOut = out;
    this.out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, charset), BUFFER));
    this.err = new PrintWriter(new OutputStreamWriter(err, charset), true);
    interactive = isScreen;
  }

  /** The terminal of a running command. */
  static Terminal of(CommandSpec spec) {
    return ((Main) spec.root().userObject()).terminal();
  }

  InputStream in() {
    return in;
  }

  OutputStream bytesOut() {
    return bytesOut;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Whether a person is watching, so that a line of progress may be rewritten in place. */
  boolean isInteractive() {
    return interactive;
  }

  /** Shows the first few diagnostics of each kind, and counts the rest. */
  void report(List<Diagnostic> diagnostics) {
    Map<String, Integer> seen = new LinkedHashMap<>();
    Map<String, Integer> hidden = new LinkedHashMap<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (seen.merge(diagnostic.code(), 1, Integer::sum) <= mostOfKind(diagnostic)) {
        report(diagnostic);
      } else {
        hidden.merge(diagnostic.code(), 1, Integer::sum);
      }
    }
    hidden.forEach(
        (code, count) ->
            note(Figures.count(count, "more", "more") + " of [" + code + "]; check lists all"));
  }

  private static int mostOfKind(Diagnostic diagnostic) {
    if (diagnostic.code().equals(Finding.ANGLE_CONDITION)) {
      // It often fails on every branch for one reason.
      return 1;
    }
    return diagnostic.severity() == Severity.ERROR ? ERRORS_OF_A_KIND : WARNINGS_OF_A_KIND;
  }

  void report(Diagnostic diagnostic) {
    Location at = diagnostic.location();
    String place = at.file() + ":" + at.line() + ":" + at.column();
    String severity = diagnostic.severity().name().toLowerCase(Locale.ROOT);
    String message = diagnostic.message() + " [" + diagnostic.code() + "]";
    err.println(Screen.printable(place + ": " + severity + ": " + message));
  }

  /** A message that is about no place in a file. */
  void note(String message) {
    err.println("conifer: " + Screen.printable(message));
  }
}
