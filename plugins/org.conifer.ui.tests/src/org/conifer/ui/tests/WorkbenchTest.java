package org.conifer.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * The base of tests that run on the workbench's UI thread. Each starts with no editors open, and
 * fails if it leaves an error in the workspace log.
 */
public abstract class WorkbenchTest {
  private final List<String> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, bundle) -> note(status);

  @BeforeEach
  final void watchTheLog() throws CoreException {
    Bench.reset();
    Platform.addLogListener(log);
  }

  @AfterEach
  final void checkTheLog() throws CoreException {
    try {
      Bench.reset();
    } finally {
      Platform.removeLogListener(log);
    }
    assertEquals(List.of(), errors, "errors in the workspace log");
  }

  private void note(IStatus status) {
    if (status.matches(IStatus.ERROR)) {
      StringWriter text = new StringWriter().append(status.getMessage()).append('\n');
      if (status.getException() != null) {
        status.getException().printStackTrace(new PrintWriter(text));
      }
      errors.add(text.toString());
    }
  }
}
