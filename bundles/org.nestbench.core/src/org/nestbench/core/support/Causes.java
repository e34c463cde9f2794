package org.nestbench.core.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.nestbench.core.InputException;

/** Puts failures into words for the user. */
public final class Causes {
  private static final int MAX_LENGTH = 1000;

  private Causes() {}

  public static String of(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return Objects.toString(reason, "input or output failed");
  }

  public static InputException in(Path file, InputException e) {
    return new InputException(about(file, String.valueOf(e.getMessage())), e);
  }

  /** Messages quote the file, so they are kept short and free of terminal control codes. */
  public static String about(Path file, String message) {
    String brief =
        message.length() > MAX_LENGTH ? message.substring(0, MAX_LENGTH) + "..." : message;
    return file + ": " + brief.replaceAll("\\p{Cc}+", " ");
  }
}
