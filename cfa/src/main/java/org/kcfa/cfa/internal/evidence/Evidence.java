package org.kcfa.cfa.internal.evidence;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import org.kcfa.cfa.Result;
import org.kcfa.cfa.internal.Analyzer;
import org.kcfa.cfa.internal.Budget;
import org.kcfa.cfa.internal.Results;
import org.kcfa.cfa.internal.Solution;
import org.kcfa.cfa.internal.Spec;
import org.kcfa.cfa.internal.solver.Domain;
import org.kcfa.cfa.internal.solver.Policy;
import org.kcfa.cps.internal.ir.CpsProgram;

/**
 * A sound solution, and one that has every value. They are the same if the SPEC has a value domain.
 * Without one an analysis sees no number and no list of numbers, so a second run supplies them.
 */
public record Evidence(Spec spec, Solution solution, Spec typedSpec, Solution typed) {
  /** The analysis that needs no second run, for a user who has named none. */
  public static final String DEFAULT_SPEC = "0cfa+types";

  /** Runs the analyses, each with the whole budget. Call it inside {@link DeepStack#call}. */
  public static Evidence gather(CpsProgram program, Spec spec, Budget budget) {
    checkArgument(spec.isSound(), "%s is not sound", spec);
    Solution solution = Analyzer.solve(program, spec, budget);
    if (spec.domain() != Domain.NONE) {
      return new Evidence(spec, solution, spec, solution);
    }
    Policy policy = spec.policy();
    Spec typedSpec =
        policy == null ? Spec.parse(DEFAULT_SPEC) : Spec.of(spec + Domain.TYPES.suffix(), policy);
    return new Evidence(spec, solution, typedSpec, Analyzer.solve(program, typedSpec, budget));
  }

  public CpsProgram program() {
    return solution.program();
  }

  /** Returns the call graph that the SPEC gives, in the terms of the source. */
  public Result result() {
    return Results.of(solution, spec, ImmutableMap.of(), false);
  }
}
