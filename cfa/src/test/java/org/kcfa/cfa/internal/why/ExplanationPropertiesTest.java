package org.kcfa.cfa.internal.why;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.kcfa.cfa.Result;
import org.kcfa.cfa.internal.Analyzer;
import org.kcfa.cfa.internal.Budget;
import org.kcfa.cfa.internal.SiteTargets;
import org.kcfa.cfa.internal.Solution;
import org.kcfa.cfa.internal.Spec;
import org.kcfa.cfa.internal.Value;
import org.kcfa.cfa.internal.explain.Holder;
import org.kcfa.cfa.internal.explain.SmallPrograms;
import org.kcfa.cfa.internal.solver.SolverSolution;
import org.kcfa.cps.internal.ir.Site;
import org.kcfa.reader.internal.Span;

/** Every edge of every analysis has a true explanation. */
class ExplanationPropertiesTest extends SmallPrograms {
  private static final List<String> FOLLOWING_FLOWS =
      List.of(
          "0cfa",
          "1cfa",
          "2cfa",
          "hk",
          "hk:lazy",
          "hk:split",
          "mcfa:1",
          "callstring:1",
          "klcfa:1,0",
          "acyclic",
          "cpa",
          "scs",
          "precise",
          "1cfa+types",
          "0cfa+constants");
  private static final List<String> COARSE =
      List.of("pbounded:0", "pbounded:2", "pble:1", "xta", "vta", "rta", "selector");

  @Property(tries = 20, seed = "1")
  void everyStepIsAFlowOfTheProgram(@ForAll("small") String text) {
    Sample sample = Sample.of(text);
    for (String spec : FOLLOWING_FLOWS) {
      Explainer explainer = sample.explainer(spec, 0);
      Solution solution = Analyzer.solve(sample.program(), Spec.parse(spec), Budget.DEFAULT);
      FlowOracle oracle = new FlowOracle(solution, spec.startsWith("hk"));
      for (Edge edge : edges(explainer)) {
        List<FlowStep> chain = explainer.chain(edge);
        String what = spec + " " + edge.site().id() + " " + edge.target().id();
        assertEquals(explainer.span(edge.site()), Iterables.getLast(chain).span(), what);
        assertTrue(isReal(chain, edge, explainer, solution, oracle), what);
        assertTrue(
            chain.stream().allMatch(step -> isInItsContext(step, edge, explainer, solution)), what);
        assertFalse(chain.stream().anyMatch(ExplanationPropertiesTest::showsInsides), what);
      }
    }
  }

  @Property(tries = 10, seed = "2")
  void aChainWithoutOneOfItsBindingsIsRefused(@ForAll("smallAndPure") String text) {
    Sample sample = Sample.of(text);
    Explainer explainer = sample.explainer("0cfa", 0);
    Solution solution = Analyzer.solve(sample.program(), explainer.spec(), Budget.DEFAULT);
    FlowOracle oracle = new FlowOracle(solution, false);
    for (Edge edge : edges(explainer)) {
      List<FlowStep> chain = explainer.chain(edge);
      for (int i = 0; i < chain.size(); i++) {
        List<FlowStep> shorter = new ArrayList<>(chain);
        if (shorter.remove(i).holder() != null) {
          assertFalse(isReal(shorter, edge, explainer, solution, oracle), edge.toString());
        }
      }
    }
  }

  @Property(tries = 5, seed = "3")
  void aCoarseAnalysisIsBlamedForWhat0cfaLacks(@ForAll("small") String text) {
    Sample sample = Sample.of(text);
    Set<String> plain = ids(sample.explainer("0cfa", 0));
    for (String spec : COARSE) {
      Explainer explainer = sample.explainer(spec, 0);
      for (Edge edge : edges(explainer)) {
        Verdict.Kind kind = explainer.explain(edge).verdict().kind();
        boolean blamed = kind == Verdict.Kind.UNIFICATION || kind == Verdict.Kind.SHARED_SETS;
        if (kind != Verdict.Kind.DIRECT) {
          assertEquals(!plain.contains(id(edge)), blamed, spec + " " + id(edge));
        }
      }
    }
  }

  @Property(tries = 25, seed = "4")
  void theCureIsTheSmallestKAndTheMergeIsBetweenTwoCallers(@ForAll("small") String text) {
    Sample sample = Sample.of(text);
    List<Explainer> byK =
        IntStream.rangeClosed(0, 3).mapToObj(k -> sample.explainer(k + "cfa", 3)).toList();
    List<Set<String>> ids = byK.stream().map(ExplanationPropertiesTest::ids).toList();
    for (int k = 0; k < 2; k++) {
      for (Edge edge : edges(byK.get(k))) {
        Verdict verdict = byK.get(k).explain(edge).verdict();
        if (verdict.kind() == Verdict.Kind.STAYS) {
          assertTrue(ids.get(3).contains(id(edge)), id(edge));
        } else if (verdict.kind() == Verdict.Kind.MERGED) {
          assertFalse(ids.get(verdict.k()).contains(id(edge)), id(edge));
          assertTrue(ids.get(verdict.k() - 1).contains(id(edge)), id(edge));
          verdict.merges().forEach(merge -> checkMerge(merge, verdict, edge));
        }
      }
    }
  }

  private static void checkMerge(Merge merge, Verdict verdict, Edge edge) {
    int k = merge.separatedAt();
    assertTrue(k <= verdict.k(), id(edge));
    assertNotEquals(merge.arriving(), merge.leaving(), id(edge));
    assertEquals(merge.arriving().keep(k - 1), merge.leaving().keep(k - 1), id(edge));
    assertEquals(merge.shared(), merge.arriving().keep(merge.shared().keys().size()), id(edge));
  }

  private static boolean isReal(
      List<FlowStep> chain, Edge edge, Explainer explainer, Solution solution, FlowOracle oracle) {
    SiteTargets targets = new SiteTargets(solution, explainer.words().names());
    Span span = explainer.span(edge.site());
    return solution.program().sites().stream()
        .filter(site -> site.origin().written() && site.origin().span().equals(span))
        .flatMap(site -> edge.via() ? targets.callsOnBehalfOf(site).stream() : Stream.of(site))
        .anyMatch(
            call ->
                callees(solution, call)
                    .anyMatch(
                        callee ->
                            is(callee, edge.target(), targets)
                                && oracle.accepts(chain, callee, call)));
  }

  private static Stream<Value> callees(Solution solution, Site call) {
    return Stream.concat(
        solution.entered(call).stream().map(code -> new Value.Closure(code.clause().lambda())),
        solution.applied(call).stream().map(Value.Builtin::new));
  }

  private static boolean is(Value value, Result.Target target, SiteTargets targets) {
    List<Result.Target> found = new ArrayList<>();
    if (value instanceof Value.Closure closure) {
      targets.addTarget(closure.lambda(), found);
    }
    return found.contains(target)
        || (value instanceof Value.Builtin builtin
            && target.id().equals("prim:" + builtin.primitive().schemeName()));
  }

  /** Tells whether a variable holds a procedure of the user's in the context that a step gives. */
  private static boolean isInItsContext(
      FlowStep step, Edge edge, Explainer explainer, Solution solution) {
    Holder holder = step.holder();
    if (holder == null
        || holder.kind() != Holder.Kind.VARIABLE
        || edge.target().kind() != Result.Target.Kind.PROCEDURE
        || !(solution instanceof SolverSolution solved)) {
      return true;
    }
    return solution.program().variables().stream()
        .filter(variable -> variable.origin().span().equals(holder.span()))
        .flatMap(variable -> solved.bindings(variable).entrySet().stream())
        .filter(binding -> explainer.words().context(binding.getKey()).equals(step.context()))
        .flatMap(binding -> binding.getValue().stream())
        .anyMatch(
            value ->
                value instanceof Value.Closure closure
                    && closure
                        .lambda()
                        .origin()
                        .span()
                        .position()
                        .equals(edge.target().position()));
  }

  private static boolean showsInsides(FlowStep step) {
    Holder holder = step.holder();
    return (step.procedure() + step.agent() + step.context()).contains("%")
        || (holder != null
            && List.of(Holder.Kind.CONTINUATION, Holder.Kind.EXPRESSION, Holder.Kind.LIBRARY)
                .contains(holder.kind()));
  }

  private static List<Edge> edges(Explainer explainer) {
    return explainer.result().sites().stream().flatMap(site -> Edge.of(site).stream()).toList();
  }

  private static Set<String> ids(Explainer explainer) {
    return edges(explainer).stream().map(ExplanationPropertiesTest::id).collect(Collectors.toSet());
  }

  private static String id(Edge edge) {
    return edge.site().id() + (edge.via() ? " via " : " to ") + edge.target().id();
  }
}
