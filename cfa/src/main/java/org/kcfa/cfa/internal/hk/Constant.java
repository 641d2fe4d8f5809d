package org.kcfa.cfa.internal.hk;

import org.kcfa.cfa.internal.Value;

/** A member of a Boundto set. Compared by identity. */
sealed interface Constant extends Operand permits Constant.Procedure, SharedSet {
  /** A lambda, a primitive or a continuation. */
  final class Procedure implements Constant {
    final Value value;

    Procedure(Value value) {
      this.value = value;
    }
  }
}
