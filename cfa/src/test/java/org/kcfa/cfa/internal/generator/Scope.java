package org.kcfa.cfa.internal.generator;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an expression may use.
 *
 * @param escapes the continuations that it may call, each with the sort that it takes
 * @param rank it may call procedures of a rank below this
 * @param raiser the procedure with which it may raise an exception, if a handler is in force
 */
record Scope(List<Name> variables, List<Name> escapes, int rank, @Nullable String raiser) {
  static final Scope TOP = new Scope(List.of(), List.of(), Integer.MAX_VALUE, null);

  record Name(String text, Sort sort) {}

  Scope with(Name variable) {
    return new Scope(plus(variables, variable), escapes, rank, raiser);
  }

  Scope withEscape(Name continuation) {
    return new Scope(variables, plus(escapes, continuation), rank, raiser);
  }

  Scope raisingWith(String procedure) {
    return new Scope(variables, escapes, rank, procedure);
  }

  /** Returns the scope of a procedure's body, which may run after the handlers are gone. */
  Scope inside(Sort.Procedure procedure) {
    return new Scope(variables, escapes, procedure.rank(), null);
  }

  private static List<Name> plus(List<Name> names, Name name) {
    return ImmutableList.<Name>builder().addAll(names).add(name).build();
  }
}
