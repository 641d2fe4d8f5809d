package org.kcfa.cli.internal.repl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The folder in which the REPL keeps its history and the last unsaved program. */
record StateFolder(@Nullable Path folder) {
  static final StateFolder NONE = new StateFolder(null);

  /** Returns the folder that the XDG convention names. */
  static StateFolder ofUser() {
    String state = System.getenv("XDG_STATE_HOME");
    String base = state == null || state.isEmpty() ? Words.home() + "/.local/state" : state;
    try {
      return new StateFolder(Path.of(base, "kcfa"));
    } catch (InvalidPathException e) {
      return NONE;
    }
  }

  /** Returns a file of the folder, or null if it could not be written. */
  @Nullable Path file(String name) {
    if (folder == null) {
      return null;
    }
    try {
      Path file = Files.createDirectories(folder).resolve(name);
      boolean usable =
          Files.exists(file)
              ? Files.isRegularFile(file) && Files.isWritable(file)
              : Files.isWritable(folder);
      return usable ? file : null;
    } catch (IOException e) {
      return null;
    }
  }
}
