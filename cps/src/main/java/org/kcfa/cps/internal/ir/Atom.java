package org.kcfa.cps.internal.ir;

import org.kcfa.reader.internal.core.Datum;
import org.kcfa.reader.internal.core.Origin;

/** An operand. */
public sealed interface Atom permits Var, Lambda, Continuation, Atom.Literal, Atom.Builtin {
  /** A constant. Each literal pair or vector is one object, however often it is evaluated. */
  record Literal(Datum value, Origin origin) implements Atom {}

  /** A primitive as a value. */
  record Builtin(Primitive primitive, Origin origin) implements Atom {}
}
