package org.kcfa.cfa.internal.dataflow;

import java.util.Arrays;
import java.util.List;

/**
 * The functional approach. Bottom-up, it finds the function from the start of a procedure to each
 * of its nodes, which has the form {@code made ∪ (x ∩ kept)}. Top-down, it finds each x.
 */
final class SummarySolver implements SliceSolver {
  private final Directed flow;

  SummarySolver(Directed flow) {
    this.flow = flow;
  }

  @Override
  public long[] solve(Slice slice) {
    return new Run(slice).solve();
  }

  private final class Run {
    private final Slice slice;
    private final List<Procedure> procedures = flow.graph.procedures();
    private final long[] made = new long[flow.size()];
    private final long[] kept = new long[flow.size()];
    private final long[] madeByCall = new long[flow.graph.calls().size()];
    private final long[] keptByCall = new long[flow.graph.calls().size()];
    private final long[] atStart = new long[procedures.size()];
    private final Worklist nodes = new Worklist(flow.size());

    /** Procedures, counted from the top level, whose calls have more facts to pass down. */
    private final Worklist callers = new Worklist(procedures.size());

    Run(Slice slice) {
      this.slice = slice;
    }

    long[] solve() {
      Arrays.fill(keptByCall, slice.own);
      for (Procedure procedure : procedures) {
        kept[flow.start(procedure)] = -1L;
      }
      for (int node = 0; node < flow.size(); node++) {
        nodes.add(node);
      }
      // What a jump brings holds in every call string, just like a gen set.
      while (!nodes.isEmpty()) {
        while (!nodes.isEmpty()) {
          summarise(nodes.remove());
        }
        while (!callers.isEmpty()) {
          passDown(procedures.get(procedures.size() - 1 - callers.remove()));
        }
        flow.graph.jumps().forEach(this::jump);
      }
      long[] facts = new long[flow.size()];
      Arrays.setAll(facts, this::facts);
      return facts;
    }

    private long facts(int node) {
      return made[node] | (atStart[flow.procedure(node).id] & kept[node]);
    }

    private void summarise(int node) {
      long makes = slice.apply(node, made[node]);
      long keeps = kept[node] & ~slice.kill[node];
      for (int next : flow.next[node]) {
        merge(next, makes, keeps);
      }
      Procedure procedure = flow.procedure(node);
      Call call = flow.calls[node];
      if (call != null) {
        long through = keptByCall[call.id];
        merge(flow.to(call), madeByCall[call.id] | (makes & through), keeps & through);
        revisit(procedure);
      }
      if (node == flow.end(procedure)) {
        for (Call caller : procedure.callers) {
          extend(caller, makes & ~slice.own, keeps);
        }
      }
    }

    private void extend(Call call, long makes, long keeps) {
      if ((makes & ~madeByCall[call.id]) != 0 || (keeps & ~keptByCall[call.id]) != 0) {
        madeByCall[call.id] |= makes;
        keptByCall[call.id] |= keeps;
        nodes.add(flow.from(call));
      }
    }

    private void merge(int node, long makes, long keeps) {
      if ((makes & ~made[node]) != 0 || (keeps & ~kept[node]) != 0) {
        made[node] |= makes;
        kept[node] |= keeps;
        nodes.add(node);
      }
    }

    private void passDown(Procedure caller) {
      for (Call call : caller.calls) {
        long passed = facts(flow.from(call)) & ~slice.own;
        for (Procedure callee : call.callees) {
          if ((passed & ~atStart[callee.id]) != 0) {
            atStart[callee.id] |= passed;
            revisit(callee);
          }
        }
      }
    }

    private void revisit(Procedure procedure) {
      callers.add(procedures.size() - 1 - procedure.id);
    }

    private void jump(Jump jump) {
      long carried = 0;
      for (Point from : flow.from(jump)) {
        carried |= facts(flow.node(from));
      }
      for (Point to : flow.to(jump)) {
        merge(flow.node(to), carried & ~slice.own, 0);
      }
    }
  }
}
