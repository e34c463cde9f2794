package org.nestbench.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/** The JVM's archive of the classes that a window has used, from which the next starts sooner. */
final class ClassArchive {
  /** The start script names the file when it is missing and this JVM can write it. */
  private static final String WANTED = "nestbench.classArchive";

  private ClassArchive() {}

  /** Replaces the archives of other builds and JVMs, which are large. */
  static void writeIfWanted() {
    String wanted = System.getProperty(WANTED);
    if (wanted == null) {
      return;
    }
    Path archive = Path.of(wanted).toAbsolutePath();
    Path draft = archive.resolveSibling("classes-" + ProcessHandle.current().pid() + ".part");
    try (DirectoryStream<Path> older = Files.newDirectoryStream(archive.getParent(), "classes-*")) {
      for (Path file : older) {
        Files.deleteIfExists(file);
      }
      dump(draft);
      Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException | JMException | JMRuntimeException e) {
      System.err.println("nestbench: cannot prepare a quicker start: " + e);
    }
  }

  /** What {@code jcmd PID VM.cds dynamic_dump FILE} does. */
  private static void dump(Path file) throws JMException {
    // The JDK announces the dump, and the process has nothing more to say there.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    String[] words = {"dynamic_dump", '"' + file.toString() + '"'};
    ManagementFactory.getPlatformMBeanServer()
        .invoke(
            new ObjectName("com.sun.management:type=DiagnosticCommand"),
            "vmCds",
            new Object[] {words},
            new String[] {String[].class.getName()});
  }
}
