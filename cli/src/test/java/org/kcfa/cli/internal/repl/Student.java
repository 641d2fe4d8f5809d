package org.kcfa.cli.internal.repl;

import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kcfa.cli.internal.repl.input.Lines;

/** Sits at a terminal: types some lines in turn, and presses Enter wherever a lesson pauses. */
final class Student implements Lines {
  private final Deque<String> lines;
  private final StringWriter text = new StringWriter();
  private final List<String> screens = new ArrayList<>();

  Student(List<String> lines) {
    this.lines = new ArrayDeque<>(lines);
  }

  /** Returns what was printed before each prompt. */
  List<String> sit() {
    Script.interact(text, StateFolder.NONE, grammar -> this);
    return screens;
  }

  @Override
  public @Nullable String read(String prompt) {
    screens.add(text.toString());
    text.getBuffer().setLength(0);
    return prompt.startsWith("Enter") ? "" : lines.poll();
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public int columns() {
    return 80;
  }

  @Override
  public void close() {}
}
