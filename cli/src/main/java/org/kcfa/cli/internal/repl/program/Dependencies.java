package org.kcfa.cli.internal.repl.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Which of a program's forms need which. */
final class Dependencies {
  private final Map<String, List<Piece>> definitions = new HashMap<>();

  Dependencies(List<Piece> pieces) {
    for (Piece piece : pieces) {
      for (String name : piece.defines()) {
        definitions.computeIfAbsent(name, unused -> new ArrayList<>()).add(piece);
      }
    }
  }

  List<Piece> definitions(String name) {
    return definitions.getOrDefault(name, List.of());
  }

  /** Returns some names, those that their definitions use, and so on. */
  Set<String> closure(Set<String> names) {
    return closure(names, piece -> true);
  }

  /** Likewise, but looks only into the definitions that a test accepts. */
  Set<String> closure(Set<String> names, Predicate<Piece> followed) {
    Set<String> reached = new HashSet<>(names);
    Deque<String> pending = new ArrayDeque<>(names);
    while (!pending.isEmpty()) {
      for (Piece piece : definitions(pending.pop())) {
        if (followed.test(piece)) {
          piece.uses.all().stream().filter(reached::add).forEach(pending::push);
        }
      }
    }
    return reached;
  }

  /** Tells whether evaluating a form may read or assign one of some names. */
  boolean needsNow(Piece form, List<String> names) {
    return form.runs() && !Collections.disjoint(closure(form.uses.now()), names);
  }
}
