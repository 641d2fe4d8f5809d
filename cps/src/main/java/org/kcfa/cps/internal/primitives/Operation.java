package org.kcfa.cps.internal.primitives;

/** What a primitive does. Its arguments have been checked against its signature. */
sealed interface Operation permits Computation, Effect {
  Signature signature();
}
