package org.kcfa.cps.internal.ir;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Visits the code of one abstraction, both arms of each {@code if}, and no nested abstraction. */
public interface Walker {
  default void step(Step step) {}

  default void exit(Exit exit) {}

  /** Sees each operand, each assigned variable, and each continuation that is passed or called. */
  default void atom(Atom atom) {}

  default void walk(Block start) {
    Deque<Block> blocks = new ArrayDeque<>(4);
    blocks.push(start);
    while (!blocks.isEmpty()) {
      Block block = blocks.pop();
      for (Step step : block.steps()) {
        step(step);
        if (step instanceof Step.Let let) {
          atom(let.value());
        } else if (step instanceof Step.Apply apply) {
          atoms(apply.arguments());
        } else if (step instanceof Step.Assign assign) {
          atom(assign.variable());
          atom(assign.value());
        }
      }
      exit(block.exit());
      if (block.exit() instanceof Exit.Call call) {
        atom(call.operator());
        atoms(call.arguments());
        atom(call.continuation());
      } else if (block.exit() instanceof Exit.Return exit) {
        atom(exit.continuation());
        atom(exit.value());
      } else if (block.exit() instanceof Exit.If branch) {
        atom(branch.test());
        blocks.push(branch.alternative());
        blocks.push(branch.consequent());
      }
    }
  }

  private void atoms(List<Atom> atoms) {
    for (Atom atom : atoms) {
      atom(atom);
    }
  }
}
