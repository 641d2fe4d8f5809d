package org.kcfa.cli.internal;

import java.util.List;
import org.kcfa.cli.internal.terminal.Console;

/** Starts kcfa as a process. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Kcfa.run(List.of(args), Console.system()));
  }
}
