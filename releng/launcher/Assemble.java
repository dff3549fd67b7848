import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import java.util.zip.Deflater;

/**
 * Collects the command line's jars in one folder, with a conifer.jar that names them all. The
 * copies have no signatures, because class-data sharing passes over signed jars.
 *
 * <p>Arguments: the target folder of the cli bundle, with Maven's classpath.txt; the new folder.
 */
final class Assemble {
  /** Bundles that the libraries use only inside Eclipse. */
  private static final Pattern ECLIPSE_ONLY =
      Pattern.compile(
          "org\\.(osgi|apache\\.felix|eclipse\\.(osgi|core|equinox\\.(?!common))).*|.*annotations");

  private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]*\\.(SF|RSA|DSA|EC|MF)");

  private Assemble() {}

  public static void main(String[] args) throws IOException {
    Path target = Path.of(args[0]);
    Path folder = Files.createDirectories(Path.of(args[1]));
    List<Path> jars = new ArrayList<>();
    try (DirectoryStream<Path> own = Files.newDirectoryStream(target, "org.conifer.cli-*.jar")) {
      own.forEach(jars::add);
    }
    for (String jar : Files.readString(target.resolve("classpath.txt")).split(File.pathSeparator)) {
      jars.add(Path.of(jar.strip()));
    }
    Set<String> names = new LinkedHashSet<>();
    for (Path path : jars) {
      try (JarFile jar = new JarFile(path.toFile(), false)) {
        String bundle = bundleName(jar);
        if (!bundle.isEmpty()
            && !ECLIPSE_ONLY.matcher(bundle).matches()
            && names.add(bundle + ".jar")) {
          copyUnsigned(jar, folder.resolve(bundle + ".jar"));
        }
      }
    }
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Main-Class", "org.conifer.cli.internal.Main");
    manifest.getMainAttributes().putValue("Class-Path", String.join(" ", names));
    new JarOutputStream(Files.newOutputStream(folder.resolve("conifer.jar")), manifest).close();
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
    try (JarOutputStream out =
        new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)), manifest)) {
      out.setLevel(Deflater.NO_COMPRESSION);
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
