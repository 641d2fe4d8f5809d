package org.kcfa.cfa.internal.hk;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kcfa.cfa.internal.Names;
import org.kcfa.cfa.internal.Solution;
import org.kcfa.cps.internal.ir.Abstraction;
import org.kcfa.cps.internal.ir.Clause;
import org.kcfa.cps.internal.ir.Lambda;
import org.kcfa.cps.internal.ir.Var;

/** Footnote 3: precision is lost only where at least two formals each have two bindings. */
final class PrecisionNote {
  private static final int MOST_NAMED = 4;

  private PrecisionNote() {}

  /** Returns a sentence that names the procedures with such formals, if there are any. */
  static List<String> of(Solution solution) {
    Set<Lambda> suspects = new LinkedHashSet<>();
    for (Abstraction abstraction : solution.program().abstractions()) {
      if (abstraction instanceof Clause clause
          && clause.lambda().kind() == Lambda.Kind.WRITTEN
          && mixesBindings(clause, solution)) {
        suspects.add(clause.lambda());
      }
    }
    if (suspects.isEmpty()) {
      return List.of();
    }
    Names names = new Names(solution.program());
    List<String> labels = new ArrayList<>();
    for (Lambda lambda : Iterables.limit(suspects, MOST_NAMED)) {
      labels.add(names.label(lambda));
    }
    int others = suspects.size() - labels.size();
    return List.of(
        "Formals are bound one by one, which may lose precision in "
            + String.join(", ", labels)
            + (others > 0 ? " and " + others + " more" : "")
            + "; try -a precise.");
  }

  private static boolean mixesBindings(Clause clause, Solution solution) {
    int mixed = 0;
    for (Var formal : clause.required()) {
      mixed += solution.values(formal).size() >= 2 ? 1 : 0;
    }
    return mixed >= 2;
  }
}
