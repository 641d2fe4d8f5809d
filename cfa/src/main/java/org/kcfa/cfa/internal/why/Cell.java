package org.kcfa.cfa.internal.why;

import org.kcfa.cfa.internal.Value;
import org.kcfa.cfa.internal.explain.Holder;
import org.kcfa.cfa.internal.explain.Vocabulary;
import org.kcfa.cps.internal.ir.Var;

/** A set of values that stands for something in the program, with its context left out. */
sealed interface Cell {

  record Variable(Var variable) implements Cell {}

  record Field(Value.Data objects, int index) implements Cell {}

  /** One set for many variables or fields. */
  record Pool(Holder holder) implements Cell {
    static final Pool GAMMA = new Pool(Holder.GAMMA);
  }

  default Holder holder(Vocabulary words) {
    if (this instanceof Variable cell) {
      return words.holder(cell.variable());
    }
    return this instanceof Field field
        ? words.holder(field.objects(), field.index())
        : ((Pool) this).holder();
  }
}
