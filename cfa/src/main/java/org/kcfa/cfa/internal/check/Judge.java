package org.kcfa.cfa.internal.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kcfa.cfa.internal.Solution;
import org.kcfa.cfa.internal.Value;
import org.kcfa.cfa.internal.evidence.Operands;
import org.kcfa.cfa.internal.evidence.Sorts;
import org.kcfa.cfa.internal.evidence.Use;
import org.kcfa.cps.internal.ir.Atom;
import org.kcfa.cps.internal.ir.Exit;
import org.kcfa.cps.internal.ir.Primitive;
import org.kcfa.cps.internal.ir.Step;
import org.kcfa.cps.internal.ir.Type;
import org.kcfa.cps.internal.ir.Var;

/** Decides whether one call must fail. An operand with no value proves nothing. */
final class Judge {
  private final Solution typed;
  private final Operands operands;
  private final Wording wording;

  Judge(Solution typed, Operands operands, Wording wording) {
    this.typed = typed;
    this.operands = operands;
    this.wording = wording;
  }

  /**
   * Returns why a call must fail, or null if it may succeed.
   *
   * @param caller the library procedure that makes the call for the user, if one does
   */
  @Nullable Fault faultOf(Use use, @Nullable String caller) {
    List<Value> callees =
        typed.reached(use.site()) ? operands.callees(use) : evident(use.operator());
    if (callees.isEmpty()) {
      return null;
    }
    if (callees.stream().noneMatch(callee -> Sorts.typeOf(callee) == Type.PROCEDURE)) {
      boolean infix = !use.arguments().isEmpty() && use.arguments().get(0) instanceof Atom.Builtin;
      return wording.notAProcedure(use, caller, callees, infix);
    }
    List<Value> fitting = callees.stream().filter(use::fits).toList();
    if (fitting.isEmpty() || getsNoFittingValues(use)) {
      return wording.wrongCount(use, caller, callees);
    }
    Set<String> reasons = new LinkedHashSet<>();
    for (Value callee : fitting) {
      String reason =
          callee instanceof Value.Builtin builtin && !use.spreads()
              ? wrongType(use, builtin.primitive(), caller)
              : null;
      if (reason == null) {
        return null;
      }
      reasons.add(reason);
    }
    return Wording.wrongTypes(reasons, fitting.size() < callees.size());
  }

  /** The solver knows how many values each tuple has, and calls no consumer that they misfit. */
  private boolean getsNoFittingValues(Use use) {
    return use.spread() == Exit.Spread.VALUES
        && typed.entered(use.site()).isEmpty()
        && typed.applied(use.site()).isEmpty()
        && !operands.sorts(use.site(), use.arguments().get(use.count())).isEmpty();
  }

  private @Nullable String wrongType(Use use, Primitive primitive, @Nullable String caller) {
    int index = unsuitableArgument(use, primitive);
    return index < 0
        ? null
        : wording.wrongType(use, caller, primitive, index, argument(use, index));
  }

  /** Returns the index of an argument that never has a type that a primitive needs, or -1. */
  int unsuitableArgument(Use use, Primitive primitive) {
    for (int i = 0; i < use.count(); i++) {
      if (!Sorts.takesAnything(primitive, i, use.count()) && neverSuits(use, primitive, i)) {
        return i;
      }
    }
    return -1;
  }

  private boolean neverSuits(Use use, Primitive primitive, int index) {
    List<Value> values = argument(use, index);
    return !values.isEmpty()
        && values.stream().noneMatch(value -> Sorts.maySuit(value, primitive, index, use.count()));
  }

  private List<Value> argument(Use use, int index) {
    Atom atom = use.arguments().get(index);
    return typed.reached(use.site()) ? operands.sorts(use.site(), atom) : evident(atom);
  }

  /**
   * Returns what the text alone shows an operand to be, for code that no value reaches. A variable
   * that holds data is left out: its value may be just why the code does not run.
   */
  private List<Value> evident(Atom atom) {
    if (!(atom instanceof Var variable) || variable.constant() != null) {
      return List.copyOf(operands.values(atom));
    }
    Step.Apply apply = operands.definition(variable);
    if (apply != null && variable.kind() == Var.Kind.TEMPORARY) {
      Set<Type> types = Sorts.yieldedBy(apply.primitive().flow());
      return types == null ? List.of() : types.stream().<Value>map(Value.Scalar::new).toList();
    }
    List<Value> values =
        variable.isGlobal() && !variable.isAssigned()
            ? List.copyOf(operands.values(variable))
            : List.of();
    return values.size() == 1 && Sorts.typeOf(values.get(0)) == Type.PROCEDURE ? values : List.of();
  }
}
