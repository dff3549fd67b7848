package org.conifer.ui.internal.product;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.conifer.ui.internal.FileKinds;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Starts the workbench without a question, or passes the files on to one that is running. */
public final class Application implements IApplication {
  private static final String DEFAULT_WORKSPACE = "conifer-workspace";
  private static final int EXIT_BAD_INPUT = 2;

  @Override
  public Object start(IApplicationContext context) throws IOException {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<Path> files = Arguments.files(arguments == null ? List.of() : List.of(arguments));
    for (Path file : files) {
      if (!Files.isRegularFile(file)) {
        return refuse(file + ": there is no such file. Check the name and the folder.");
      }
      if (!FileKinds.isReadable(file.toString())) {
        return refuse(
            file
                + ": the extension names no format; Conifer opens .feeder, .m, .dss, .json and .xmi.");
      }
    }
    Location location = Platform.getInstanceLocation();
    if (!location.isSet()) {
      // The platform reads the address as a plain path, so it must not be escaped.
      Path home = Path.of(System.getProperty("user.home"), DEFAULT_WORKSPACE);
      location.set(new URL("file", null, home.toAbsolutePath().toString()), false);
    }
    Path workspace = new File(location.getURL().getFile()).toPath();
    OpenRequests requests = new OpenRequests(workspace);
    try {
      Files.createDirectories(workspace);
      if (!location.lock()) {
        requests.send(files);
        System.err.println("Conifer is already running on " + workspace + "; see its window.");
        return EXIT_OK;
      }
    } catch (IOException e) {
      return refuse(workspace + ": cannot keep the workspace here. Name a folder with -data DIR.");
    }
    try {
      return run(files, requests);
    } finally {
      location.release();
    }
  }

  private static Object run(List<Path> files, OpenRequests requests) {
    Bundle bundle = FrameworkUtil.getBundle(Application.class);
    System.setProperty(
        "log4j.configuration", bundle.getEntry("branding/log4j.properties").toString());
    Version version = bundle.getVersion();
    // about.mappings puts this into the About box.
    System.setProperty(
        "conifer.version",
        version.getMajor() + "." + version.getMinor() + "." + version.getMicro());
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | UnsatisfiedLinkError e) {
      return refuse(
          "The workbench cannot open a window. It needs a desktop and, on Linux, GTK 3: "
              + e.getMessage());
    }
    try {
      int code = PlatformUI.createAndRunWorkbench(display, new Advisor(display, files, requests));
      return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  private static Object refuse(String message) {
    System.err.println(message);
    // Empty exit data keeps the launcher from adding a message of its own.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return EXIT_BAD_INPUT;
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(() -> PlatformUI.getWorkbench().close());
    }
  }
}
