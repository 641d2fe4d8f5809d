package org.kcfa.cps.internal.ir;

import com.google.common.collect.ImmutableList;
import org.kcfa.reader.internal.core.Origin;

/** Work that needs no continuation. */
public sealed interface Step {
  /** Binds a variable. A continuation bound here is the join point of an {@code if}. */
  record Let(Var variable, Atom value) implements Step {}

  /** Applies a primitive to a number of arguments that it accepts. */
  record Apply(Site site, Var result, Primitive primitive, ImmutableList<Atom> arguments)
      implements Step {}

  /** Begins the scope of local variables that get their values later, as {@code letrec*} does. */
  record Declare(ImmutableList<Var> variables) implements Step {}

  /** Stores into a variable: by {@code set!}, or by the definition of a declared variable. */
  record Assign(Origin origin, Var variable, Atom value, boolean defines) implements Step {}
}
