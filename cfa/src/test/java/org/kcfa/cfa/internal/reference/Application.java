package org.kcfa.cfa.internal.reference;

import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.Set;
import org.kcfa.cfa.internal.reference.Domain.Arguments;
import org.kcfa.cfa.internal.reference.Domain.Builtin;
import org.kcfa.cfa.internal.reference.Domain.Data;
import org.kcfa.cfa.internal.reference.Domain.Thing;
import org.kcfa.cfa.internal.reference.Domain.Time;
import org.kcfa.cfa.internal.reference.Domain.Tuple;
import org.kcfa.cps.internal.ir.Flow;
import org.kcfa.cps.internal.ir.Site;
import org.kcfa.cps.internal.ir.Type;

/** One call of a primitive. */
record Application(Heap heap, Site site, Time time, Arguments arguments) {
  /** Makes a flow's stores, and returns what it yields. */
  Set<Thing> evaluate(Flow flow) {
    int count = arguments.fixed().size();
    boolean open = arguments.more() != null;
    Set<Thing> result = new HashSet<>();
    if (flow instanceof Flow.Argument argument) {
      result.addAll(arguments.get(argument.index()));
    } else if (flow instanceof Flow.Arguments range) {
      result.addAll(arguments.range(range.from(), range.withLast() || open ? count : count - 1));
    } else if (flow instanceof Flow.LastArgument) {
      result.addAll(arguments.range(Math.max(count - 1, 0), count));
    } else if (flow instanceof Flow.Fresh fresh) {
      result.add(new Data(fresh.type(), fresh.recordType(), site, time));
    } else if (flow instanceof Flow.Load load) {
      result.addAll(heap.load(evaluate(load.objects()), load.slot()));
    } else if (flow instanceof Flow.Store store) {
      heap.store(evaluate(store.objects()), store.slot(), evaluate(store.values()));
    } else if (flow instanceof Flow.Tails tails) {
      result.addAll(heap.tails(evaluate(tails.lists())));
    } else if (flow instanceof Flow.Only only) {
      result.addAll(Sets.filter(evaluate(only.values()), thing -> mayBe(thing, only.type())));
    } else if (flow instanceof Flow.Union union) {
      union.parts().forEach(part -> result.addAll(evaluate(part)));
    } else if (flow instanceof Flow.ByCount choice) {
      if (open || count >= choice.atLeast()) {
        result.addAll(evaluate(choice.enough()));
      }
      if (count < choice.atLeast()) {
        result.addAll(evaluate(choice.fewer()));
      }
    } else if (flow instanceof Flow.Procedure procedure) {
      result.add(new Builtin(procedure.primitive()));
    } else if (flow instanceof Flow.Tuple) {
      result.addAll(arguments.get(0));
      if (open || count != 1) {
        result.add(heap.tuple(site, time, arguments));
      }
    } else if (flow instanceof Flow.Meddle) {
      result.addAll(heap.meddle(arguments.get(0)));
    }
    return result;
  }

  private static boolean mayBe(Thing thing, Type type) {
    if (thing instanceof Data data) {
      return data.type() == type;
    }
    return Heap.isUnknown(thing) || type == (thing instanceof Tuple ? Type.VALUES : Type.PROCEDURE);
  }
}
