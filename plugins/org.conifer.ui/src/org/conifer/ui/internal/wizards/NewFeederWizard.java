package org.conifer.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.conifer.dsl.internal.syntax.Names;
import org.conifer.model.InputException;
import org.conifer.ui.internal.Editors;
import org.conifer.ui.internal.FileKinds;
import org.conifer.ui.internal.Problems;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;

/** Starts a feeder, empty or with enough in it to solve. */
@SuppressWarnings("NullAway.Init") // The workbench calls init and createControl first.
public final class NewFeederWizard extends Wizard implements INewWizard {
  private static final String[] USUAL_KILOVOLTS = {
    "0.4", "4.16", "10", "11", "12.47", "13.8", "20", "24.9", "33", "34.5"
  };

  private final Form form = new Form();
  private IWorkbenchPage page;
  private Path startFolder;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    page = Editors.activePage();
    startFolder = NewFiles.folder(selection);
    setWindowTitle("New Feeder");
    setHelpAvailable(false);
  }

  @Override
  public void addPages() {
    addPage(form);
  }

  @Override
  public boolean performFinish() {
    try {
      NewFiles.create(page, form.file.path().orElseThrow(), form.text());
      return true;
    } catch (CoreException | IOException | InputException e) {
      Problems.show("The feeder could not be made.", e);
      return false;
    }
  }

  @SuppressWarnings("NullAway.Init")
  private final class Form extends FormPage {
    private Text name;
    private PathField file;
    private Combo voltage;
    private Button starter;

    Form() {
      super("New feeder", "All of this can be changed later, in the text or the diagram.");
    }

    @Override
    void createFields(Composite parent) {
      new Label(parent, SWT.NONE).setText("&Name:");
      name = new Text(parent, SWT.BORDER);
      span(name, 2);
      new Label(parent, SWT.NONE).setText("&Voltage (kV, line to line):");
      voltage = new Combo(parent, SWT.DROP_DOWN);
      voltage.setItems(USUAL_KILOVOLTS);
      voltage.setText("12.47");
      span(voltage, 2);
      file = new PathField(parent, "Save &as:", SWT.SAVE, List.of(FileKinds.FEEDER));
      new Label(parent, SWT.NONE).setText("Start with:");
      Composite choices = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(choices);
      span(choices, 2);
      starter = radio(choices, "A substation, a line and a load", true);
      radio(choices, "No elements", false);
      name.setText("Feeder");
      name.selectAll();
      nameTheFile();
      name.addListener(SWT.Modify, event -> nameTheFile());
      voltage.addListener(SWT.Modify, event -> check());
      file.onChange(this::check);
    }

    @Override
    Optional<String> obstacle() {
      if (name.getText().isBlank()) {
        return Optional.of("Give the feeder a name.");
      }
      if (!kilovolts().matches("\\d{1,4}(\\.\\d+)?") || Double.parseDouble(kilovolts()) == 0) {
        return Optional.of(
            kilovolts().contains(",")
                ? "Write the voltage with a decimal point, not a comma."
                : "Give the voltage in kV, as a number such as 12.47.");
      }
      return NewFiles.obstacle(file.path());
    }

    private String kilovolts() {
      return voltage.getText().strip().replaceFirst("(?i)\\s*kV$", "").replaceFirst("^\\.", "0.");
    }

    private void nameTheFile() {
      String stem = name.getText().strip().replaceAll("[^A-Za-z0-9 _-]+", "-");
      Path folder = file.path().map(Path::getParent).orElse(startFolder);
      file.set(NewFiles.unused(folder, stem.isEmpty() ? "Feeder" : stem));
    }

    private String text() {
      String settings =
          """
          feeder %s {
            base %s kV
            voltage 0.95 .. 1.05 pu
            minimize cost
          }
          """
              .formatted(Names.encode(name.getText().strip()), kilovolts());
      return starter.getSelection() ? settings + elements() : settings;
    }

    /** A line and a load that suit the voltage, so that the new feeder is feasible. */
    private String elements() {
      double kilovolts = Double.parseDouble(kilovolts());
      boolean low = kilovolts < 2;
      String load =
          low
              ? (kilovolts < 0.2 ? "p 2 kW  q 0.5 kvar" : "p 10 kW  q 3 kvar")
              : "p 300 kW  q 90 kvar";
      return """

      conductor Main { r 0.19 ohm/km  x 0.39 ohm/km  ampacity 530 A }

      bus Substation { voltage 1 pu }
      bus Town

      source Grid at Substation { cost 50 /MWh }

      line Trunk from Substation to Town { conductor Main  length %s }

      load Homes at Town { %s }
      """
          .formatted(low ? "100 m" : "1 km", load);
    }
  }
}
