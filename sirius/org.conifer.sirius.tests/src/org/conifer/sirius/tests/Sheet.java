package org.conifer.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.conifer.model.feeder.Element;
import org.conifer.sirius.ui.internal.Banner;
import org.conifer.sirius.ui.internal.Opener;
import org.conifer.ui.internal.FeederSession;
import org.conifer.ui.tests.Bench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.sirius.diagram.tools.api.command.DiagramCommandFactoryService;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.viewpoint.description.tool.AbstractToolDescription;

/** A Sirius editor on a feeder, worked by the requests that its tools make. */
final class Sheet {
  final IFile file;
  final DialectEditor editor;
  final FeederSession text;

  Sheet(IFile file) throws CoreException {
    this.file = file;
    editor = Opener.open(file);
    text = Bench.session(editor);
    settle();
  }

  static Sheet of(String name, String text) throws CoreException {
    return new Sheet(Bench.file(name, text));
  }

  DDiagram diagram() {
    return (DDiagram) editor.getRepresentation();
  }

  Session session() {
    return Session.of(diagram()).orElseThrow();
  }

  IGraphicalEditPart canvas() {
    return ((IDiagramWorkbenchPart) editor).getDiagramEditPart();
  }

  String document() {
    return text.document().get();
  }

  String onDisk() {
    try {
      return Files.readString(file.getLocation().toPath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<String> banner() {
    return Banner.of(editor).message();
  }

  /** The shape or wire, by the name of its mapping and of its element. */
  Optional<DDiagramElement> find(String mapping, String name) {
    return diagram().getOwnedDiagramElements().stream()
        .filter(each -> each.getDiagramElementMapping().getName().equals(mapping))
        .filter(each -> each.getTarget() instanceof Element e && name.equals(e.getName()))
        .findFirst();
  }

  DDiagramElement get(String mapping, String name) {
    return find(mapping, name).orElseThrow(() -> new AssertionError("no " + mapping + " " + name));
  }

  DNode bus(String name) {
    return (DNode) get("bus", name);
  }

  DEdge branch(String name) {
    return (DEdge) get("branch", name);
  }

  String verdict() {
    return diagram().getOwnedDiagramElements().stream()
        .filter(each -> each.getDiagramElementMapping().getName().equals("heading"))
        .findFirst()
        .orElseThrow()
        .getName();
  }

  IGraphicalEditPart part(DDiagramElement shape) {
    return (IGraphicalEditPart)
        Objects.requireNonNull(
            canvas().getViewer().getEditPartRegistry().get(SiriusGMFHelper.getGmfView(shape)));
  }

  Rectangle bounds(DDiagramElement shape) {
    return part(shape).getFigure().getBounds().getCopy();
  }

  /** The top left corner of each bus, device and conductor. */
  Map<String, Point> positions() {
    Map<String, Point> positions = new TreeMap<>();
    for (DDiagramElement shape : diagram().getOwnedDiagramElements()) {
      if (shape instanceof DNode && shape.getTarget() instanceof Element element) {
        positions.put(element.getName(), bounds(shape).getLocation());
      }
    }
    return positions;
  }

  <T extends AbstractToolDescription> T tool(String name, Class<T> type) {
    return diagram().getDescription().getDefaultLayer().getToolSections().stream()
        .flatMap(section -> section.getOwnedTools().stream())
        .filter(tool -> tool.getName().equals(name))
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  /** Clicks with a tool on empty paper, and says whether the tool took it. */
  boolean put(String tool, int x, int y) {
    return click(tool, canvas(), new Point(x, y));
  }

  boolean put(String tool, String bus) {
    return click(tool, part(bus(bus)), bounds(bus(bus)).getCenter());
  }

  private boolean click(String tool, IGraphicalEditPart part, Point at) {
    CreateRequest request = new CreateRequest();
    request.setFactory(factory(tool));
    request.setLocation(onScreen(at));
    return send(part, request);
  }

  boolean connect(String tool, String from, String to) {
    CreateConnectionRequest request = new CreateConnectionRequest();
    request.setFactory(factory(tool));
    request.setType(RequestConstants.REQ_CONNECTION_START);
    request.setLocation(onScreen(bounds(bus(from)).getCenter()));
    request.setTargetEditPart(part(bus(from)));
    request.setStartCommand(part(bus(from)).getCommand(request));
    request.setSourceEditPart(part(bus(from)));
    request.setType(RequestConstants.REQ_CONNECTION_END);
    request.setLocation(onScreen(bounds(bus(to)).getCenter()));
    request.setTargetEditPart(part(bus(to)));
    return send(part(bus(to)), request);
  }

  void drag(DDiagramElement shape, int dx, int dy) {
    ChangeBoundsRequest request = new ChangeBoundsRequest(RequestConstants.REQ_MOVE);
    request.setEditParts(part(shape));
    request.setMoveDelta(new Point(dx, dy));
    request.setLocation(onScreen(bounds(shape).getCenter().translate(dx, dy)));
    assertTrue(send(part(shape), request), "the shape can be moved");
  }

  void rename(DDiagramElement shape, String name) {
    var tool = shape.getDiagramElementMapping().getLabelDirectEdit();
    execute(commands().buildDirectEditLabelFromTool(shape, tool, name));
  }

  void delete(DDiagramElement shape) {
    execute(commands().buildDeleteDiagramElement(shape));
  }

  void toggleLayer(String name) {
    var layer =
        diagram().getDescription().getAdditionalLayers().stream()
            .filter(each -> each.getName().equals(name))
            .findFirst()
            .orElseThrow();
    execute(
        new ChangeLayerActivationCommand(
            canvas().getEditingDomain(), diagram(), layer, new NullProgressMonitor()));
  }

  IDiagramCommandFactory commands() {
    return DiagramCommandFactoryService.getInstance()
        .getNewProvider()
        .getCommandFactory(canvas().getEditingDomain());
  }

  void execute(org.eclipse.emf.common.command.Command command) {
    canvas().getEditingDomain().getCommandStack().execute(command);
    settle();
  }

  void undo() {
    canvas().getEditingDomain().getCommandStack().undo();
    settle();
  }

  void redo() {
    canvas().getEditingDomain().getCommandStack().redo();
    settle();
  }

  /** Types in the text. */
  void type(String old, String replacement) {
    Bench.replace(text, old, replacement);
    settle();
  }

  void solve() {
    Bench.solve(text);
    settle();
  }

  void save() {
    Bench.page().saveEditor(editor, false);
    Bench.waitUntil("the diagram is saved", () -> !editor.isDirty());
    settle();
  }

  void close() {
    Session session = session();
    Bench.page().closeEditor(editor, false);
    Bench.waitUntil("the Sirius session is closed", () -> !session.isOpen());
    Bench.flush();
  }

  void settle() {
    Bench.flush();
    Bench.settle(text);
    Bench.flush();
    canvas().getViewer().flush();
  }

  boolean send(EditPart part, Request request) {
    EditPart target = Optional.ofNullable(part.getTargetEditPart(request)).orElse(part);
    Command command = target.getCommand(request);
    if (command == null || !command.canExecute()) {
      return false;
    }
    canvas().getDiagramEditDomain().getDiagramCommandStack().execute(command);
    settle();
    return true;
  }

  private Point onScreen(Point point) {
    Point copy = point.getCopy();
    canvas().getContentPane().translateToAbsolute(copy);
    return copy;
  }

  private CreationFactory factory(String name) {
    AbstractToolDescription tool = tool(name, AbstractToolDescription.class);
    return new CreationFactory() {
      @Override
      public Object getNewObject() {
        return tool;
      }

      @Override
      public Object getObjectType() {
        return tool.getClass();
      }
    };
  }
}
