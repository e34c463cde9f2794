package org.nestbench.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens the window through Equinox's launcher, with all that it writes in the user's folder. */
final class Workbench {
  private static final String EQUINOX_LAUNCHER = "org.eclipse.equinox.launcher";
  private static final String EQUINOX_EXTENSION = "org.eclipse.osgi.compatibility.state";
  private static final int RESTART = 23;
  private static final int RELAUNCH = 24;

  private final Installation installation;

  Workbench(Installation installation) {
    this.installation = installation;
  }

  int open(List<String> files) throws IOException, ReflectiveOperationException {
    List<String> arguments = new ArrayList<>(List.of("-nosplash"));
    for (String file : files) {
      if (!Files.exists(Path.of(file))) {
        return refuse(file + ": no such file");
      }
      arguments.add(Path.of(file).toAbsolutePath().normalize().toString());
    }
    if (lacksDisplay()) {
      return refuse("the workbench needs a display, and DISPLAY is not set");
    }
    try {
      Files.createDirectories(installation.userConfiguration());
    } catch (IOException e) {
      return refuse(
          "cannot write to " + installation.home() + "; set NESTBENCH_HOME to another folder");
    }
    setLocations();
    skipSignatures();
    int status = runEquinox(arguments);
    if (status == 0) {
      ClassArchive.writeIfWanted();
    }
    return status == RESTART || status == RELAUNCH ? restart() : status;
  }

  private static int refuse(String reason) {
    System.err.println("nestbench: " + reason);
    return Main.REFUSED;
  }

  private static boolean lacksDisplay() {
    return System.getProperty("os.name").equals("Linux")
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty()
        && System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
  }

  private void setLocations() throws IOException {
    setLocation("osgi.install.area", installation.root());
    setLocation("osgi.sharedConfiguration.area", installation.sharedConfiguration());
    setLocation("osgi.configuration.area", installation.userConfiguration());
    setLocation("osgi.instance.area", installation.home().resolve("workspace"));
    System.setProperty("osgi.configuration.cascaded", "true");
    System.setProperty("swt.library.path", swtLibraries().toString());
  }

  /**
   * The JVM archives no class that comes with a signature. Nothing at run time asks who signed a
   * class; Install New Software checks jars by itself.
   */
  private void skipSignatures() throws IOException {
    System.setProperty("osgi.support.class.certificate", "false");
    Path unsigned = installation.root().resolve("cache/equinox.jar");
    Path extension = installation.bundles().get(EQUINOX_EXTENSION);
    if (Files.exists(unsigned) && !installation.root().toString().contains(",")) {
      System.setProperty("osgi.frameworkClassPath", "file:" + unsigned + ",file:" + extension);
    }
  }

  /** SWT would otherwise unpack its natives into ~/.swt. */
  private Path swtLibraries() throws IOException {
    return Files.createDirectories(installation.userConfiguration().resolveSibling("swt"));
  }

  /** Equinox takes these as file: URLs without escapes. */
  private static void setLocation(String property, Path folder) {
    System.setProperty(property, "file:" + folder.toUri().getPath().replaceFirst("/?$", "/"));
  }

  private int runEquinox(List<String> arguments) throws IOException, ReflectiveOperationException {
    Path unsigned = installation.root().resolve("cache/equinox-launcher.jar");
    Path file = Files.exists(unsigned) ? unsigned : installation.bundles().get(EQUINOX_LAUNCHER);
    URL[] jar = {file.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
      Class<?> main = loader.loadClass(EQUINOX_LAUNCHER + ".Main");
      Object array = arguments.toArray(new String[0]);
      Object launcher = main.getConstructor().newInstance();
      return (Integer) main.getMethod("run", String[].class).invoke(launcher, array);
    }
  }

  /** Does what Eclipse's native launcher does after an update. */
  private int restart() throws IOException {
    ProcessBuilder again = new ProcessBuilder(installation.script().toString(), "workbench");
    return again.inheritIO().start().onExit().join().exitValue();
  }
}
