package org.kcfa.cps.internal.interpreter;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.kcfa.cps.internal.ir.Exit;
import org.kcfa.cps.internal.ir.Lambda;
import org.kcfa.cps.internal.ir.Site;
import org.kcfa.cps.internal.ir.Step;
import org.kcfa.cps.internal.primitives.Builtin;
import org.kcfa.cps.internal.runtime.Chains;
import org.kcfa.cps.internal.runtime.Tuple;
import org.kcfa.cps.internal.runtime.Values;
import org.kcfa.reader.internal.core.Origin;

/** A step or an exit, ready to run. */
abstract class Node {
  /** What an error here is blamed on. */
  final Origin origin;

  /** The procedure whose code this is. */
  final Lambda owner;

  Node(Origin origin, Lambda owner) {
    this.origin = origin;
    this.owner = owner;
  }

  Node(Site site) {
    this(site.origin(), site.owner().clause().lambda());
  }

  /** Returns the node to run next, in the machine's frame, or null at the end of the run. */
  abstract @Nullable Node run(Machine machine, Object[] frame);

  static final class Let extends Node {
    private final Place place;
    private final Operand value;
    private final Node next;

    Let(Origin origin, Lambda owner, Place place, Operand value, Node next) {
      super(origin, owner);
      this.place = place;
      this.value = value;
      this.next = next;
    }

    @Override
    Node run(Machine machine, Object[] frame) {
      place.bind(machine, frame, value.get(frame));
      return next;
    }
  }

  static final class Apply extends Node {
    private final Site site;
    private final Builtin primitive;
    private final @Nullable Shortcut shortcut;
    final Operand[] arguments;
    private final Place result;
    private final Node next;

    Apply(Step.Apply step, Operand[] arguments, Place result, Node next) {
      super(step.site());
      this.site = step.site();
      this.primitive = (Builtin) step.primitive();
      this.shortcut = Shortcut.of(step);
      this.arguments = arguments;
      this.result = result;
      this.next = next;
    }

    @Override
    Node run(Machine machine, Object[] frame) {
      Object value = null;
      if (shortcut != null && machine.listener == null) {
        Object first = arguments[0].get(frame);
        value = shortcut.apply(first, arguments.length == 1 ? first : arguments[1].get(frame));
      }
      if (value == null) {
        machine.reach(site);
        value = machine.apply(site, primitive, Operand.getAll(arguments, frame));
      }
      result.bind(machine, frame, value);
      return next;
    }
  }

  static final class Declare extends Node {
    private final int slot;
    private final Node next;

    Declare(Origin origin, Lambda owner, int slot, Node next) {
      super(origin, owner);
      this.slot = slot;
      this.next = next;
    }

    @Override
    Node run(Machine machine, Object[] frame) {
      frame[slot] = new Cell(null);
      return next;
    }
  }

  static final class Assign extends Node {
    private final Step.Assign step;
    private final Operand cell;
    private final Operand value;
    private final Node next;

    Assign(Step.Assign step, Lambda owner, Operand cell, Operand value, Node next) {
      super(step.origin(), owner);
      this.step = step;
      this.cell = cell;
      this.value = value;
      this.next = next;
    }

    @Override
    Node run(Machine machine, Object[] frame) {
      Object stored = value.get(frame);
      ((Cell) cell.get(frame)).value = stored;
      if (machine.listener != null && step.defines()) {
        machine.listener.onBind(step.variable(), stored);
      } else if (machine.listener != null) {
        machine.listener.onAssign(step.variable(), stored);
      }
      return next;
    }
  }

  static final class If extends Node {
    private final Operand test;
    private final Node consequent;
    private final Node alternative;

    If(Origin origin, Lambda owner, Operand test, Node consequent, Node alternative) {
      super(origin, owner);
      this.test = test;
      this.consequent = consequent;
      this.alternative = alternative;
    }

    @Override
    Node run(Machine machine, Object[] frame) {
      return Values.isTrue(test.get(frame)) ? consequent : alternative;
    }
  }

  static final class Return extends Node {
    private final Site site;
    private final Operand continuation;
    private final Operand value;

    Return(Site site, Operand continuation, Operand value) {
      super(site);
      this.site = site;
      this.continuation = continuation;
      this.value = value;
    }

    @Override
    @Nullable Node run(Machine machine, Object[] frame) {
      machine.reach(site);
      return machine.resume(site, (Resumption) continuation.get(frame), value.get(frame));
    }
  }

  static final class Call extends Node {
    private final Site site;
    private final Exit.Spread spread;
    private final Operand operator;
    private final Operand[] arguments;
    private final Operand continuation;

    Call(Exit.Call call, Operand operator, Operand[] arguments, Operand continuation) {
      super(call.site());
      this.site = call.site();
      this.spread = call.spread();
      this.operator = operator;
      this.arguments = arguments;
      this.continuation = continuation;
    }

    @Override
    @Nullable Node run(Machine machine, Object[] frame) {
      machine.reach(site);
      Object callee = operator.get(frame);
      Resumption resumption = (Resumption) continuation.get(frame);
      if (spread == Exit.Spread.NONE && callee instanceof Closure closure) {
        Closure.Entry entry = closure.entryFor(arguments.length);
        if (entry.clause.rest() == null) {
          // The usual call: the arguments go straight into the new frame.
          Object[] fresh = new Object[entry.frameSize];
          for (int i = 0; i < arguments.length; i++) {
            fresh[Frames.FIRST_PARAMETER + i] = arguments[i].get(frame);
          }
          return machine.enter(site, closure, entry, fresh, resumption);
        }
      }
      return machine.call(site, callee, spread(Operand.getAll(arguments, frame)), resumption);
    }

    private Object[] spread(Object[] values) {
      int last = values.length - 1;
      Object[] members = null;
      if (spread == Exit.Spread.LIST) {
        members = Chains.elements(values[last]).toArray();
      } else if (spread == Exit.Spread.VALUES && values[last] instanceof Tuple tuple) {
        members = tuple.members;
      }
      if (members == null) {
        return values;
      }
      Object[] all = Arrays.copyOf(values, last + members.length);
      System.arraycopy(members, 0, all, last, members.length);
      return all;
    }
  }
}
