package org.kcfa.cfa.internal.solver;

import org.kcfa.cfa.internal.Value;
import org.kcfa.cfa.internal.graph.Node;
import org.kcfa.cfa.internal.graph.Port;
import org.kcfa.cps.internal.ir.Continuation;
import org.kcfa.cps.internal.ir.Exit;
import org.kcfa.cps.internal.ir.Site;

/** The constraints of returns. All that return to one node in one context share a port. */
final class Returns {
  private final Solver solver;

  Returns(Solver solver) {
    this.solver = solver;
  }

  void process(Exit.Return exit, Contour contour) {
    Node continuations = solver.store.of(exit.continuation(), contour);
    solver.callGraph.addReturn(exit.site(), continuations);
    Context context = contour.context();
    if (solver.returnsChooseContext && !exit.site().isBuiltIn()) {
      context = solver.policy.call(context, exit.site());
    }
    deliver(solver.atoms.node(exit.value(), contour), continuations, context, exit.site());
  }

  /** Passes values to continuations, which run in a context unless they keep their maker's. */
  void deliver(Node values, Node continuations, Context context, Site site) {
    Context chosen = solver.returnsChooseContext ? context : solver.empty;
    Port port = solver.graph.port(continuations, chosen.id());
    if (port == null) {
      port = new Resume(chosen);
      solver.graph.open(continuations, port);
    }
    solver.graph.connect(values, port.node(), site);
  }

  private final class Resume extends Port {
    private final Context chosen;

    Resume(Context chosen) {
      super(chosen.id(), solver.graph.node());
      this.chosen = chosen;
    }

    @Override
    public void see(int block, long members) {
      for (long rest = members; rest != 0; rest &= rest - 1) {
        AbstractValue continuation = solver.values.lowest(block, rest);
        Continuation code = ((Value.Resumption) continuation.value()).continuation();
        Context context = solver.returnsChooseContext ? chosen : continuation.context;
        Contour contour = solver.contours.enter(code, continuation, context);
        solver.graph.connect(node(), solver.store.at(code.parameter(), contour.context()), null);
        solver.limits.charge(8);
      }
    }
  }
}
