package org.kcfa.cli.internal.explore;

import com.google.common.collect.ImmutableMap;
import org.jspecify.annotations.Nullable;
import org.kcfa.cfa.Result;
import org.kcfa.cfa.internal.Analyzer;
import org.kcfa.cfa.internal.Budget;
import org.kcfa.cfa.internal.Results;
import org.kcfa.cfa.internal.Solution;
import org.kcfa.cfa.internal.Spec;
import org.kcfa.cfa.internal.policy.Shivers;
import org.kcfa.cfa.internal.solver.Domain;
import org.kcfa.cfa.internal.solver.Policy;
import org.kcfa.cfa.internal.solver.SolverSolution;
import org.kcfa.cfa.internal.why.Edge;
import org.kcfa.cps.internal.ir.CpsProgram;

/**
 * One analysis, run for the page.
 *
 * @param contours null unless the result has contexts
 */
record Survey(Spec spec, Solution solution, Result result, @Nullable ContourCalls contours) {
  /** An analysis with more copies of code than this is not run again to explain or trace it. */
  private static final int MOST_COPIES = 60_000;

  static Survey of(CpsProgram program, Spec spec, Budget budget) {
    Policy policy = spec.policy();
    ContourCalls contours = null;
    Solution solution;
    if (policy != null && policy.usesContexts()) {
      ContourCalls heard = new ContourCalls();
      SolverSolution solved = SolverSolution.solve(program, policy, spec.domain(), budget, heard);
      contours = solved.isAbandoned() ? null : heard;
      solution = solved;
    } else {
      solution = Analyzer.solve(program, spec, budget);
    }
    Result result = Results.of(solution, spec, ImmutableMap.of(), false);
    return new Survey(spec, solution, result, contours);
  }

  /** Tells whether running it again costs little, by a measure that is the same on any machine. */
  boolean isCheap() {
    return !result.degraded()
        && (contours == null
            || solution.program().abstractions().stream().mapToLong(solution::contours).sum()
                <= MOST_COPIES);
  }

  /** Returns its name on the control: {@code k = 1} for plain k-CFA, and otherwise its SPEC. */
  String label() {
    return spec.policy() instanceof Shivers shivers && spec.domain() == Domain.NONE
        ? "k = " + shivers.k()
        : spec.toString();
  }

  /** Tells whether a site, given by its number, has a target. */
  boolean has(int site, Edge edge) {
    Result.Site found = result.sites().get(site);
    return (edge.via() ? found.via() : found.targets()).contains(edge.target());
  }
}
