package org.kcfa.cfa.internal.hk;

/** An atom as the solver sees it. */
sealed interface Operand permits Formal, Constant, Operand.Special {
  /** Operands that have no Boundto set. */
  enum Special implements Operand {
    /** Never a procedure. */
    NOTHING,
    /** An argument that is the operator of its call, and so holds just the callee. */
    OPERATOR
  }
}
