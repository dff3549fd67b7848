package org.conifer.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.conifer.ui.tests.Bench;
import org.conifer.ui.tests.WorkbenchTest;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.junit.jupiter.api.AfterEach;

/** Also checks that no Sirius session outlives its editors. */
abstract class SiriusTest extends WorkbenchTest {
  static final String MAPLE = Bench.example("maple.feeder");

  /** Maple with a name changed wherever it stands before any comment. */
  static String renamed(String name, String to) {
    return MAPLE.replaceAll("(?m)^((?:(?!//).)*?)\\b" + name + "\\b", "$1" + to);
  }

  static Sheet maple() throws CoreException {
    return Sheet.of("maple.feeder", MAPLE);
  }

  @AfterEach
  final void closeTheDiagrams() {
    Bench.page().closeAllEditors(false);
    Bench.flush();
    List<Session> left = List.copyOf(SessionManager.INSTANCE.getSessions());
    left.forEach(session -> session.close(new NullProgressMonitor()));
    assertEquals(List.of(), left);
  }
}
