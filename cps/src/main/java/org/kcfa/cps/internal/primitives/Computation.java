package org.kcfa.cps.internal.primitives;

/** An operation that needs nothing but its arguments. */
non-sealed interface Computation extends Operation {
  Object run(Object[] args);
}
