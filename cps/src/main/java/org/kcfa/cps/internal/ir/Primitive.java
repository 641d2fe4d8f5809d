package org.kcfa.cps.internal.ir;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kcfa.reader.internal.core.Datum;

/** A built-in procedure that calls no other, as the analyses see it. Compared by identity. */
public interface Primitive {
  /** Returns its name in Scheme. */
  String schemeName();

  int minArguments();

  /** Returns the most arguments it takes, or {@link Integer#MAX_VALUE}. */
  int maxArguments();

  default boolean accepts(int count) {
    return count >= minArguments() && count <= maxArguments();
  }

  /** Returns the types an argument may have. A call with any other type there must fail. */
  Set<Type> expected(int index, int count);

  Flow flow();

  /** Tells whether a call can ever return. */
  boolean returns();

  /** Tells whether a call can fail although each argument has an expected type. */
  boolean canFail();

  /** Tells whether it changes an argument in place: a pair, a vector, a string and so on. */
  boolean mutates();

  /**
   * Returns the atom that every call on these atoms gives, if it has no effect and there is one.
   */
  @Nullable Datum fold(List<Datum> arguments);
}
