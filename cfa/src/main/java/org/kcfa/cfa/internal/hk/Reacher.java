package org.kcfa.cfa.internal.hk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kcfa.cfa.internal.Value;
import org.kcfa.cps.internal.ir.Abstraction;
import org.kcfa.cps.internal.ir.Atom;
import org.kcfa.cps.internal.ir.Block;
import org.kcfa.cps.internal.ir.Exit;
import org.kcfa.cps.internal.ir.Lambda;
import org.kcfa.cps.internal.ir.Primitive;
import org.kcfa.cps.internal.ir.Site;
import org.kcfa.cps.internal.ir.Step;
import org.kcfa.cps.internal.ir.Var;
import org.kcfa.reader.internal.DeepStack;

/** Reads the code of each procedure as it is reached, and finds the calls in it. */
final class Reacher {
  final BitSet abstractions = new BitSet();
  final BitSet sites = new BitSet();

  /** The primitive of each reached application step. */
  final Map<Site, Primitive> applications = new HashMap<>();

  /** The call at each reached site. One that spreads multiple values has two. */
  final Map<Site, List<Call>> calls = new HashMap<>();

  /** The calls that the solver has not yet seen. */
  final Queue<Call> newCalls = new ArrayDeque<>();

  private final Deque<Block> unread = new ArrayDeque<>();
  private final Worklist worklist;
  private final Operands operands;
  private final @Nullable Listener listener;

  Reacher(Worklist worklist, Operands operands, @Nullable Listener listener) {
    this.worklist = worklist;
    this.operands = operands;
    this.listener = listener;
  }

  void reach(Abstraction abstraction) {
    if (!abstractions.get(abstraction.id())) {
      abstractions.set(abstraction.id());
      unread.addLast(abstraction.body());
      if (listener != null) {
        listener.reached(abstraction);
      }
    }
  }

  /** Returns the next call in reached code, or null if all have been handed out. */
  @Nullable Call nextCall() {
    while (newCalls.isEmpty() && !unread.isEmpty()) {
      DeepStack.stopIfInterrupted();
      read(unread.removeFirst());
    }
    return newCalls.poll();
  }

  /** Makes the stores of a call of a primitive, and returns the operands that it may yield. */
  Set<Operand> apply(Primitive primitive, List<Operand> arguments, boolean spreads, Place place) {
    PrimitiveCall call = new PrimitiveCall(primitive, arguments, spreads, operands);
    for (Operand stored : call.stored) {
      worklist.pass(stored, worklist.gamma, Rule.GAMMA, place);
    }
    return call.results;
  }

  private void read(Block block) {
    for (Step step : block.steps()) {
      if (step instanceof Step.Let let) {
        bind(let.variable(), let.value(), new Place(null, let.variable().origin()));
      } else if (step instanceof Step.Assign assign) {
        readAssignment(assign);
      } else if (step instanceof Step.Apply apply) {
        readApplication(apply);
        if (!apply.primitive().returns()) {
          return;
        }
      }
    }
    if (block.exit() instanceof Exit.Call call) {
      readCall(call);
    } else if (block.exit() instanceof Exit.Return exit) {
      Place place = Place.of(exit.site());
      Operand value = operand(exit.value(), place);
      found(exit.site(), List.of(Call.returning(place, operands.of(exit.continuation()), value)));
    } else if (block.exit() instanceof Exit.If branch) {
      unread.addFirst(branch.alternative());
      unread.addFirst(branch.consequent());
    }
  }

  private void bind(Var variable, Atom value, Place place) {
    Formal formal = operands.formal(variable);
    if (variable.constant() == null) {
      worklist.pass(operand(value, place), formal, Rule.INITIAL, place);
    }
  }

  private void readAssignment(Step.Assign assign) {
    Var variable = assign.variable();
    Place place = new Place(null, assign.origin());
    if (operands.holdsGamma(variable) || variable.isAssigned()) {
      Formal formal = operands.formal(variable);
      Formal target = operands.holdsGamma(variable) ? worklist.gamma : formal;
      worklist.pass(operand(assign.value(), place), target, Rule.GAMMA, place);
    } else {
      bind(variable, assign.value(), place);
    }
  }

  private void readApplication(Step.Apply apply) {
    Place place = Place.of(apply.site());
    sites.set(apply.site().id());
    applications.put(apply.site(), apply.primitive());
    if (listener != null) {
      listener.edgeAdded(apply.site(), new Value.Builtin(apply.primitive()));
    }
    List<Operand> arguments = new ArrayList<>(apply.arguments().size());
    for (Atom argument : apply.arguments()) {
      arguments.add(operand(argument, place));
    }
    Set<Operand> results = apply(apply.primitive(), arguments, false, place);
    if (apply.primitive().returns()) {
      for (Operand result : results) {
        worklist.pass(result, operands.formal(apply.result()), Rule.INITIAL, place);
      }
    }
  }

  private void readCall(Exit.Call exit) {
    Place place = Place.of(exit.site());
    Operand operator = operands.of(exit.operator());
    boolean steady =
        operator instanceof Formal && exit.operator() instanceof Var name && !name.isAssigned();
    List<Operand> arguments = new ArrayList<>(exit.arguments().size());
    for (Atom argument : exit.arguments()) {
      boolean isOperator = steady && argument == exit.operator();
      arguments.add(isOperator ? Operand.Special.OPERATOR : operand(argument, place));
    }
    Operand continuation = operands.of(exit.continuation());
    List<Call> readings = new ArrayList<>(1);
    if (exit.spread() != Exit.Spread.LIST) {
      readings.add(new Call(place, operator, arguments, false, continuation));
    }
    if (exit.spread() != Exit.Spread.NONE) {
      List<Operand> leading = arguments.subList(0, arguments.size() - 1);
      readings.add(new Call(place, operator, leading, true, continuation));
    }
    found(exit.site(), readings);
  }

  private void found(Site site, List<Call> readings) {
    sites.set(site.id());
    calls.put(site, readings);
    newCalls.addAll(readings);
  }

  /** Returns the operand for an atom that is used as a value. */
  private Operand operand(Atom atom, Place place) {
    Operand operand = operands.of(atom);
    // The value of an undefined name may be data that holds itself.
    if (operand instanceof Constant.Procedure constant
        && constant.value instanceof Value.Closure closure
        && closure.lambda().kind() == Lambda.Kind.EXTERNAL) {
      worklist.pass(operand, worklist.gamma, Rule.GAMMA, place);
    }
    return operand;
  }
}
