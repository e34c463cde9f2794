package org.nestbench.ui.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.ILog;
import org.nestbench.core.InputException;
import org.nestbench.core.support.AtomicFile;
import org.nestbench.ui.runs.Runs;
import org.nestbench.ui.shared.Icons;
import org.nestbench.ui.shared.Services;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;

/**
 * Does on another core what the start would otherwise wait for. Most of that is loading classes, so
 * the first start of a build notes which it loads, and later ones load them ahead.
 */
final class HeadStart {
  /** Loading a class starts its bundle. These do not mind when, or on which thread. */
  private static final Pattern LIBRARIES =
      Pattern.compile(
          "org\\.eclipse\\.(swt|jface|emf\\..*|e4\\..*|draw2d|gef|ui\\.workbench|core\\.commands)"
              + "|com\\.(ibm|fasterxml|github)\\..*|org\\.(apache\\.batik|locationtech)\\..*"
              + "|org\\.nestbench\\.(core|geometry)");

  /** These need the workbench and the workspace. */
  private static final Pattern CLIENTS =
      Pattern.compile(
          "org\\.eclipse\\.(core\\.resources|ui\\.(ide|navigator.*|views|forms))|org\\.nestbench\\.ui.*");

  private final BundleContext context = FrameworkUtil.getBundle(HeadStart.class).getBundleContext();
  private final Path list = context.getDataFile("classes.txt").toPath();

  /** Each line is a bundle's name and a class's. */
  private final Queue<String> noted = new ConcurrentLinkedQueue<>();

  /** Call once the workspace is locked. */
  void begin() {
    if (Files.exists(list)) {
      inBackground("Loading classes", () -> loadClassesOf(LIBRARIES));
    } else {
      context.registerService(WeavingHook.class, this::note, null);
    }
    inBackground(
        "Reading the history",
        () -> {
          Runs.all();
          Services.catalog();
          Icons.of("layout").getImageData(100);
        });
  }

  /** Call once the workbench exists and the workspace is open. */
  void goOn() {
    if (Files.exists(list)) {
      inBackground("Loading more classes", () -> loadClassesOf(CLIENTS));
    }
  }

  /** Call when the window has closed. */
  void end() {
    try {
      if (!noted.isEmpty()) {
        AtomicFile.writeText(list, String.join("\n", noted));
      }
    } catch (InputException e) {
      ILog.get().warn("Cannot prepare a quicker start", e);
    }
  }

  private void note(WovenClass loading) {
    String bundle = loading.getBundleWiring().getBundle().getSymbolicName();
    noted.add(bundle + " " + loading.getClassName());
  }

  private void loadClassesOf(Pattern wanted) {
    Map<String, Bundle> bundles = new HashMap<>();
    for (Bundle bundle : context.getBundles()) {
      if (wanted.matcher(String.valueOf(bundle.getSymbolicName())).matches()) {
        bundles.put(bundle.getSymbolicName(), bundle);
      }
    }
    try {
      for (String line : Files.readAllLines(list)) {
        String[] names = line.split(" ");
        Bundle bundle = bundles.get(names[0]);
        if (bundle != null && names.length == 2) {
          load(bundle, names[1]);
        }
      }
    } catch (IOException e) {
      ILog.get().warn("Cannot read " + list, e);
    }
  }

  private static void load(Bundle bundle, String name) {
    try {
      bundle.loadClass(name);
    } catch (ClassNotFoundException | LinkageError e) {
      // The bundle has been updated, or the class failed in the first start too.
    }
  }

  private static void inBackground(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }
}
