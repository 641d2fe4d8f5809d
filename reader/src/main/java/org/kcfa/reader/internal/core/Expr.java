package org.kcfa.reader.internal.core;

import com.google.common.collect.ImmutableList;
import org.jspecify.annotations.Nullable;

/**
 * An expression of core Scheme. The tree shares no node, and each {@link Binding} is bound by one
 * {@link Clause}, {@link Let} or {@link Body}. Operands are evaluated from left to right.
 */
public sealed interface Expr {
  Origin origin();

  record Constant(Origin origin, Datum value) implements Expr {}

  record Reference(Origin origin, Binding binding) implements Expr {}

  /** A built-in procedure. Names that start with {@code %} are hidden from users' programs. */
  record Builtin(Origin origin, String name) implements Expr {}

  /** A name that is never defined. */
  record External(Origin origin, String name) implements Expr {}

  /** {@code set!}. */
  record Assign(Origin origin, Binding binding, Expr value) implements Expr {}

  /** Gives a declared variable its value. Stands only directly in the body that declares it. */
  record Define(Origin origin, Binding binding, Expr value) implements Expr {}

  record If(Origin origin, Expr test, Expr consequent, Expr alternative) implements Expr {}

  /** A procedure: one clause for {@code lambda}, any number for {@code case-lambda}. */
  record Lambda(Origin origin, @Nullable String name, ImmutableList<Clause> clauses)
      implements Expr {}

  record Clause(ImmutableList<Binding> required, @Nullable Binding rest, Expr body) {}

  record Call(Origin origin, Expr operator, ImmutableList<Expr> operands) implements Expr {}

  record Let(Origin origin, ImmutableList<Binding> bindings, ImmutableList<Expr> values, Expr body)
      implements Expr {}

  /**
   * {@code letrec*}, or {@code begin} when it declares nothing: runs one or more forms in order and
   * has the value of the last.
   */
  record Body(Origin origin, ImmutableList<Binding> declared, ImmutableList<Expr> forms)
      implements Expr {}

  /**
   * A procedure of a record type.
   *
   * @param descriptor refers to what {@code (%make-record-type 'name)} returned for this type
   */
  record RecordProcedure(Origin origin, RecordOperation operation, Expr descriptor)
      implements Expr {}
}
