package org.conifer.sirius.ui.internal.drawing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.conifer.sirius.internal.FeederResource;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.eclipse.gmf.runtime.common.core.command.CommandResult;
import org.eclipse.gmf.runtime.diagram.ui.commands.ICommandProxy;
import org.eclipse.gmf.runtime.diagram.ui.editparts.DiagramEditPart;
import org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart;
import org.eclipse.gmf.runtime.emf.commands.core.command.AbstractTransactionalCommand;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.diagram.ui.api.layout.CustomLayoutAlgorithm;
import org.eclipse.sirius.diagram.ui.api.layout.CustomLayoutAlgorithmProvider;
import org.eclipse.sirius.diagram.ui.tools.api.layout.provider.DefaultLayoutProvider;

/** Sirius's Arrange commands, by the one-line diagram's layout. */
public final class Arrange extends DefaultLayoutProvider {
  /** Offers the layout that feeder.odesign names. */
  public static final class Provider implements CustomLayoutAlgorithmProvider {
    @Override
    public List<CustomLayoutAlgorithm> getCustomLayoutAlgorithms() {
      return List.of(
          CustomLayoutAlgorithm.newCustomLayoutAlgorithm("org.conifer.sirius.layout")
              .setLabel("One-line layout")
              .setDescription("The layout of Conifer's one-line diagram")
              .setLayoutSupplier(Arrange::new)
              .setLayoutOptions(Map.of())
              .setLaunchSnapAfter(false)
              .setStandardArrangeSelectionMechanism(false)
              .build());
    }
  }

  @Override
  @SuppressWarnings("rawtypes") // GMF's signature
  public Command layoutEditParts(List parts, IAdaptable hint) {
    // Sirius also offers the inside of each shape, where there is nothing to arrange.
    if (parts.isEmpty() || !(((EditPart) parts.get(0)).getParent() instanceof DiagramEditPart)) {
      return UnexecutableCommand.INSTANCE;
    }
    Set<View> views = new HashSet<>();
    for (Object part : parts) {
      views.add(((IGraphicalEditPart) part).getNotationView());
    }
    IGraphicalEditPart first = (IGraphicalEditPart) parts.get(0);
    Diagram diagram = first.getNotationView().getDiagram();
    return new ICommandProxy(
        new AbstractTransactionalCommand(first.getEditingDomain(), "Arrange", List.of()) {
          @Override
          protected CommandResult doExecuteWithResult(IProgressMonitor monitor, IAdaptable info) {
            FeederResource.of(Views.target(diagram))
                .ifPresent(resource -> Placer.place(diagram, resource, views, Set.of()));
            return CommandResult.newOKCommandResult();
          }
        });
  }
}
