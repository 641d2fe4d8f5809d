package org.kcfa.cfa.internal.hk;

import java.util.List;
import org.kcfa.cps.internal.ir.Clause;
import org.kcfa.cps.internal.ir.Lambda;
import org.kcfa.cps.internal.ir.Primitive;

/**
 * A reachable call or return.
 *
 * @param spreads whether any number of further arguments follow, taken out of data
 * @param continuation {@code NOTHING} in a return
 */
record Call(
    Place place, Operand operator, List<Operand> arguments, boolean spreads, Operand continuation) {

  static Call returning(Place place, Operand continuation, Operand value) {
    return new Call(place, continuation, List.of(value), false, Operand.Special.NOTHING);
  }

  /** Returns the clauses of a lambda that this call may run. */
  List<Clause> clauses(Lambda lambda) {
    if (spreads) {
      return lambda.clausesForAtLeast(arguments.size());
    }
    Clause clause = lambda.clauseFor(arguments.size());
    return clause == null ? List.of() : List.of(clause);
  }

  boolean fits(Primitive primitive) {
    int count = arguments.size();
    return spreads ? count <= primitive.maxArguments() : primitive.accepts(count);
  }

  /** Returns a key that is equal for calls that treat each callee alike. */
  String shape() {
    StringBuilder shape = new StringBuilder();
    for (Operand argument : arguments) {
      shape.append(argument == Operand.Special.OPERATOR ? 'f' : 'x');
    }
    return shape.append(spreads ? '*' : '.').toString();
  }
}
