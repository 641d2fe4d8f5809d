package org.kcfa.cli.internal.repl.input;

import com.google.common.base.Splitter;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.kcfa.cli.internal.terminal.Text;

/** Gathers lines into entries: one command, or Scheme up to a line at which its brackets close. */
public final class Entries {
  private final Lines lines;
  private final Grammar grammar;
  private final Deque<String> pending = new ArrayDeque<>();

  public Entries(Lines lines, Grammar grammar) {
    this.lines = lines;
    this.grammar = grammar;
  }

  /** Returns the prompt for the lines after an entry's first. */
  public static String continuation(String prompt) {
    return Text.padLeft("... ", Text.width(prompt));
  }

  /** Returns the next entry, or null at the end of the input. */
  public @Nullable String next(String prompt) {
    String first = line(prompt);
    if (first == null) {
      return null;
    }
    StringBuilder entry = new StringBuilder(first);
    while (grammar.isUnfinished(entry.toString())) {
      String line = line(continuation(prompt));
      if (line == null) {
        break;
      } else if (grammar.isCommand(line)) {
        pending.push(line);
        break;
      }
      entry.append('\n').append(line);
    }
    return entry.toString();
  }

  /** Forgets the rest of what was pasted. */
  public void discardPending() {
    pending.clear();
  }

  private @Nullable String line(String prompt) {
    if (pending.isEmpty()) {
      String text = lines.read(prompt);
      if (text != null) {
        Splitter.on('\n')
            .split(text.endsWith("\n") ? text.stripTrailing() : text)
            .forEach(pending::add);
      }
    }
    return pending.poll();
  }
}
