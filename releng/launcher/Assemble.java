import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/**
 * Packs the command line's classes as conifer.jar, beside copies of the libraries that it names.
 * The copies have no signatures, because class-data sharing passes over signed jars.
 *
 * <p>Arguments: the plugins folder; the new folder; the short names of the bundles.
 */
final class Assemble {
  /** What the libraries use only inside Eclipse, and Conifer's own jars of an earlier build. */
  private static final Pattern UNWANTED =
      Pattern.compile(
          "org\\.(conifer|osgi|apache\\.felix|eclipse\\.(osgi|core|equinox\\.(?!common))).*|.*annotations");

  private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]*\\.(SF|RSA|DSA|EC|MF)");

  private Assemble() {}

  public static void main(String[] args) throws IOException {
    Path plugins = Path.of(args[0]);
    Path folder = Files.createDirectories(Path.of(args[1]));
    String classPath = Files.readString(plugins.resolve("org.conifer.cli/target/classpath.txt"));
    Set<String> libraries = new LinkedHashSet<>();
    for (String entry : classPath.strip().split(File.pathSeparator)) {
      if (entry.endsWith(".jar") && Files.isRegularFile(Path.of(entry))) {
        try (JarFile jar = new JarFile(entry, false)) {
          String bundle = bundleName(jar);
          if (!bundle.isEmpty()
              && !UNWANTED.matcher(bundle).matches()
              && libraries.add(bundle + ".jar")) {
            copyUnsigned(jar, folder.resolve(bundle + ".jar"));
          }
        }
      }
    }
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Main-Class", "org.conifer.cli.internal.Main");
    manifest.getMainAttributes().putValue("Class-Path", String.join(" ", libraries));
    try (JarOutputStream out = create(folder.resolve("conifer.jar"), manifest)) {
      for (String bundle : List.of(args).subList(2, args.length)) {
        addClasses(plugins.resolve("org.conifer." + bundle + "/target/classes"), out);
      }
    }
  }

  private static JarOutputStream create(Path jar, Manifest manifest) throws IOException {
    JarOutputStream out =
        new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)), manifest);
    out.setLevel(Deflater.NO_COMPRESSION);
    return out;
  }

  private static void addClasses(Path classes, JarOutputStream out) throws IOException {
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = classes.relativize(file).toString().replace(File.separatorChar, '/');
        if (!SIGNATURE.matcher(name).matches()) {
          out.putNextEntry(new JarEntry(name));
          Files.copy(file, out);
        }
      }
    }
  }

  private static String bundleName(JarFile jar) throws IOException {
    Manifest manifest = jar.getManifest();
    String name =
        manifest == null ? null : manifest.getMainAttributes().getValue("Bundle-SymbolicName");
    return name == null ? "" : name.replaceAll(";.*", "").strip();
  }

  private static void copyUnsigned(JarFile jar, Path copy) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putAll(jar.getManifest().getMainAttributes());
    manifest.getMainAttributes().remove(Attributes.Name.CLASS_PATH);
    try (JarOutputStream out = create(copy, manifest)) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (!SIGNATURE.matcher(entry.getName()).matches()) {
          out.putNextEntry(new JarEntry(entry.getName()));
          try (InputStream in = jar.getInputStream(entry)) {
            in.transferTo(out);
          }
        }
      }
    }
  }
}
