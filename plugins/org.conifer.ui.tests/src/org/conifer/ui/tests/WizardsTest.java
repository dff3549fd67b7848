package org.conifer.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.conifer.formats.FeederFiles;
import org.conifer.model.internal.Analysis;
import org.conifer.opf.Opf;
import org.conifer.opf.Outcome;
import org.conifer.opf.SolveOptions;
import org.conifer.report.internal.Results;
import org.conifer.ui.internal.ActiveSession;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.internal.wizards.ExportWizard;
import org.conifer.ui.internal.wizards.ImportWizard;
import org.conifer.ui.internal.wizards.NewFeederWizard;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

class WizardsTest extends WorkbenchTest {
  /** {@link Feeders#TWO_BUSES} as a MATPOWER case. */
  private static final String CASE =
      """
      function mpc = two
      mpc.version = '2';
      mpc.baseMVA = 1;
      mpc.bus = [1 3 0 0 0 0 1 1 0 10 1 1 1; 2 1 0.5 0.2 0 0 1 1 0 10 1 1.1 0.9];
      mpc.gen = [1 0 0 10 -10 1 1 1 10 -10];
      mpc.branch = [1 2 0.05 0.05 0 0 0 0 0 0 1 -360 360];
      mpc.gencost = [2 0 0 2 20 0];
      """;

  private static final double COST = 20 * 0.515618;

  @Test
  void aNewFeederSolvesAtOnceEvenAtALowVoltage() throws Exception {
    for (String kilovolts : List.of("0.12", "0.4", "2.4")) {
      Shell dialog = open(new NewFeederWizard());
      field(dialog, 0).setText("Elm \"North\"");
      Widgets.all(dialog, Combo.class).get(0).setText(kilovolts);
      field(dialog, 1).setText(Bench.outside(kilovolts + ".feeder").toString());
      Widgets.click(dialog, "Finish");

      FeederSession session = ActiveSession.of(Bench.page()).orElseThrow();
      assertEquals("Elm \"North\"", session.now().feeder().getName());
      assertEquals(List.of(), session.now().diagnostics());
      assertEquals("optimal", Bench.solve(session).results().status().word(), kilovolts);
    }
  }

  @Test
  void aNewFeederNeverReplacesAFileAndNamesADecimalComma() throws Exception {
    Path taken = Files.writeString(Bench.outside("taken.feeder"), "bus Mine");
    NewFeederWizard wizard = new NewFeederWizard();
    Shell dialog = open(wizard);

    field(dialog, 1).setText(taken.toString());
    assertFalse(Widgets.button(dialog, "Finish").isEnabled());
    Widgets.all(dialog, Combo.class).get(0).setText("12,47");
    assertTrue(wizard.getStartingPage().getErrorMessage().contains("comma"));
    Widgets.click(dialog, "Cancel");
  }

  @Test
  void anImportedCaseOpensWithItsAnswer() throws Exception {
    Path source = Files.writeString(Bench.outside("two.m"), CASE);
    Shell dialog = open(new ImportWizard());
    field(dialog, 0).setText("\"" + source + "\"");
    field(dialog, 1).setText(Bench.outside("two.feeder").toString());
    Bench.waitUntil("the case is read", Widgets.button(dialog, "Finish")::isEnabled);
    assertTrue(field(dialog, 2).getText().startsWith("Read 2 buses, 1 branch and 2 devices."));

    Widgets.click(dialog, "Finish");

    FeederSession session = ActiveSession.of(Bench.page()).orElseThrow();
    assertTrue(session.document().get().startsWith("// Imported from two.m."));
    Results results = Bench.solve(session).results();
    assertEquals(COST, results.objective().orElseThrow(), 2e-5);
  }

  @Test
  void aCaseThatCannotBeReadIsRefusedAtItsLine() throws Exception {
    Path source = Files.writeString(Bench.outside("odd.m"), CASE + "mpc = scale_load(2, mpc);\n");
    Shell dialog = open(new ImportWizard());

    field(dialog, 0).setText(source.toString());

    Bench.waitUntil("the reason is shown", () -> field(dialog, 2).getText().contains("line 8"));
    assertFalse(Widgets.button(dialog, "Finish").isEnabled());
    Widgets.click(dialog, "Cancel");
  }

  @Test
  void everyExportIsOfTheUnsavedText() throws Exception {
    String saved = Feeders.TWO_BUSES.replace("0.5 MW", "0.1 MW");
    FeederSession session = Bench.session(Bench.openText("two.feeder", saved));
    Bench.solve(session);
    Bench.replace(session, "0.1 MW", "0.5 MW");

    assertTrue(Files.readString(export("Report", "two.html")).contains("0.9636"));
    assertTrue(Files.readString(export("Diagram", "two.svg")).contains("21.11"));
    assertTrue(Files.readString(export("Tables", "csv").resolve("buses.csv")).contains("0.96355"));
    assertTrue(Files.readAllLines(export("Cone", "two.cbf")).containsAll(List.of("VER", "CON")));
    for (Path model : List.of(export("MATPOWER", "two.m"), export("Model", "two.xmi"))) {
      Analysis analysis = Analysis.of(FeederFiles.read(model).feeder());
      Outcome outcome = Opf.solve(analysis.network().orElseThrow(), SolveOptions.DEFAULT);
      assertEquals(COST, ((Outcome.Solved) outcome).objective(), 2e-5, model.toString());
    }
    assertTrue(session.isDirty());
  }

  @Test
  void anExportReplacesAFileOnlyWhenTold() throws Exception {
    Bench.openText("two.feeder", Feeders.TWO_BUSES);
    Path taken = Files.writeString(Bench.outside("taken.html"), "mine");
    Shell dialog = open(new ExportWizard());

    field(dialog, 0).setText(taken.toString());
    assertFalse(Widgets.button(dialog, "Finish").isEnabled());
    Widgets.click(dialog, "Replace");
    Widgets.click(dialog, "Finish");

    assertTrue(Files.readString(taken).contains("Optimal"));
  }

  @Test
  void aBrokenTextIsNotExported() throws Exception {
    Bench.openText("two.feeder", Feeders.TWO_BUSES.replace("r 5 ohm", "r r"));
    Shell dialog = open(new ExportWizard());

    for (String format : List.of("Diagram", "Model", "Report")) {
      Widgets.click(dialog, format);
      assertFalse(Widgets.button(dialog, "Finish").isEnabled(), format);
    }
    Widgets.click(dialog, "Cancel");
  }

  private static Path export(String format, String name) throws Exception {
    Shell dialog = open(new ExportWizard());
    Widgets.click(dialog, format);
    field(dialog, 0).setText(Bench.outside(name).toString());
    Widgets.click(dialog, "Finish");
    assertTrue(dialog.isDisposed());
    return Bench.outside(name);
  }

  private static Shell open(IWorkbenchWizard wizard) {
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    WizardDialog dialog = new WizardDialog(Bench.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    Bench.flush();
    return dialog.getShell();
  }

  /** The fields of the page, without the dialog's own line for messages. */
  private static Text field(Shell dialog, int index) {
    WizardDialog wizard = (WizardDialog) dialog.getData();
    return Widgets.all(wizard.getCurrentPage().getControl(), Text.class).get(index);
  }
}
