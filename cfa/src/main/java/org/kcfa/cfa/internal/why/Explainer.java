package org.kcfa.cfa.internal.why;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kcfa.cfa.Result;
import org.kcfa.cfa.internal.Budget;
import org.kcfa.cfa.internal.Results;
import org.kcfa.cfa.internal.Spec;
import org.kcfa.cfa.internal.Value;
import org.kcfa.cfa.internal.explain.Vocabulary;
import org.kcfa.cps.internal.ir.Atom;
import org.kcfa.cps.internal.ir.CpsProgram;
import org.kcfa.cps.internal.ir.Exit;
import org.kcfa.cps.internal.ir.Site;
import org.kcfa.cps.internal.ir.Var;
import org.kcfa.reader.Position;
import org.kcfa.reader.internal.DeepStack;
import org.kcfa.reader.internal.Source;
import org.kcfa.reader.internal.Span;

/**
 * Explains the edges of one analysis of one program. The analysis is run once, and each finer one
 * at most once, however many edges are asked about. Not for use by two threads at a time.
 */
public final class Explainer {
  /** How far k is raised unless the caller says otherwise. */
  public static final int DEFAULT_MAX_K = 5;

  /** The shortest way in which an edge comes about. A call of a named procedure has no route. */
  private record Witness(
      Run run, Call call, @Nullable Route route, ImmutableList<FlowStep> chain) {}

  private record Question(Spec spec, Position site, boolean via) {}

  private final Vocabulary words;
  private final Runs runs;
  private final Run run;
  private final Result result;
  private final int maxK;
  private final ListMultimap<Position, Site> copies = ArrayListMultimap.create();
  private final Map<Question, ListMultimap<String, Call>> calls = new HashMap<>();

  private Explainer(CpsProgram program, Spec spec, Budget budget, int maxK) {
    this.maxK = maxK;
    words = new Vocabulary(program);
    runs = new Runs(program, words, budget);
    run = runs.get(spec);
    result = Results.of(run.solution(), spec, ImmutableMap.of(), false);
    for (Site site : program.sites()) {
      if (site.origin().written()) {
        copies.put(site.origin().span().position(), site);
      }
    }
  }

  /**
   * Runs an analysis.
   *
   * @param budget for it and for all the finer ones that verdicts take
   * @param maxK the largest k to try
   */
  public static Explainer of(CpsProgram program, Spec spec, Budget budget, int maxK) {
    return DeepStack.call(() -> new Explainer(program, spec, budget, maxK));
  }

  /** Returns the largest k to try by default: the usual one, or two more than a SPEC's own. */
  public static int defaultMaxK(Spec spec) {
    return Math.max(DEFAULT_MAX_K, Ladder.depth(spec) + 2);
  }

  public Spec spec() {
    return run.spec();
  }

  /** Returns the files of the program, the main one first. */
  public List<Source> sources() {
    return run.solution().program().core().sources();
  }

  /** Returns the built-ins that the program names, as targets. */
  public List<Result.Target> builtIns() {
    return run.solution().program().mentioned().stream()
        .filter(name -> !name.startsWith("%"))
        .map(name -> new Result.Target(Result.Target.Kind.BUILT_IN, "prim:" + name, name, null))
        .toList();
  }

  public Result result() {
    return result;
  }

  public Vocabulary words() {
    return words;
  }

  public Span span(Result.Site site) {
    return copies.get(site.id()).get(0).origin().span();
  }

  /** Returns the shortest chain of an edge of {@link #result}. This tries no larger k. */
  public ImmutableList<FlowStep> chain(Edge edge) {
    return DeepStack.call(() -> witness(edge).chain());
  }

  /** Returns the chain of an edge of {@link #result}, and the verdict on it. */
  public Explanation explain(Edge edge) {
    return DeepStack.call(
        () -> {
          Witness witness = witness(edge);
          return new Explanation(edge, witness.chain(), judge(edge, witness));
        });
  }

  /** Tells whether 0-CFA has an edge, which need not be one of {@link #result}. */
  public boolean isInPlainAnalysis(Edge edge) {
    return DeepStack.call(() -> has(runs.get(Ladder.plain(spec())), edge));
  }

  /** Tells whether the operator of a site may hold a target, whether or not it fits the call. */
  public boolean operatorHolds(Result.Site site, Result.Target target) {
    List<Result.Target> held = new ArrayList<>();
    for (Site copy : copies.get(site.id())) {
      Exit.Call call = words.code().call(copy);
      Atom operator = call == null ? null : call.operator();
      Value constant = operator == null ? null : Constants.of(operator);
      for (Value value :
          constant != null
              ? List.of(constant)
              : operator instanceof Var name ? run.solution().values(name) : List.<Value>of()) {
        if (value instanceof Value.Closure closure) {
          run.targets().addTarget(closure.lambda(), held);
        } else if (value instanceof Value.Builtin builtin) {
          held.add(words.names().target(builtin.primitive()));
        }
      }
    }
    return held.stream().anyMatch(one -> one.id().equals(target.id()));
  }

  private List<Call> calls(Run in, Edge edge) {
    Position site = edge.site().id();
    return calls
        .computeIfAbsent(
            new Question(in.spec(), site, edge.via()),
            unused -> Call.byTarget(in, copies.get(site), edge.via(), words.names()))
        .get(edge.target().id());
  }

  private boolean has(Run in, Edge edge) {
    return !calls(in, edge).isEmpty();
  }

  private Witness witness(Edge edge) {
    Run source = run;
    // A run records no flows, and a coarse analysis has all of 0-CFA's, which say more.
    if (!spec().isSound() || (spec().policy() != null && Ladder.shortcut(spec()) != null)) {
      Run plain = runs.get(Ladder.plain(spec()));
      source = has(plain, edge) ? plain : run;
    }
    return witness(source, edge);
  }

  private Witness witness(Run source, Edge edge) {
    Witness best = null;
    for (Call call : calls(source, edge)) {
      Witness witness = witness(source, call);
      if (witness != null && (best == null || witness.chain().size() < best.chain().size())) {
        best = witness;
      }
    }
    checkArgument(best != null, "no flow of %s to %s", edge.target().id(), edge.site().id());
    return best;
  }

  private @Nullable Witness witness(Run source, Call call) {
    Exit.Call code = words.code().call(call.inner());
    Span span = call.site().origin().span();
    Route route = null;
    Narrator told;
    if (code == null || Constants.of(code.operator()) != null) {
      told = new Narrator(words, source.solution(), call.callee(), span);
    } else {
      route =
          new RouteFinder(source.graph(), words)
              .find(call.callee(), source.graph().operators(call.inner()));
      if (route == null) {
        return null;
      }
      told = Narrator.of(words, source, route, span);
    }
    told.call(call.site(), call.inner());
    return new Witness(source, call, route, told.steps());
  }

  private Verdict judge(Edge edge, Witness witness) {
    Spec spec = spec();
    if (!spec.isSound()) {
      return Verdict.of(Verdict.Kind.OBSERVED, null, -1);
    } else if (!edge.via()
        && (witness.route() == null || edge.site().direct())
        && edge.site().targets().size() == 1) {
      return Verdict.of(Verdict.Kind.DIRECT, null, -1);
    }
    Verdict.Kind shortcut = Ladder.shortcut(spec);
    if (shortcut != null && !has(runs.get(Ladder.plain(spec)), edge)) {
      Spec cure =
          Ladder.withoutShortcut(spec).stream()
              .filter(milder -> !has(runs.get(milder), edge))
              .findFirst()
              .orElseThrow();
      return Verdict.of(shortcut, cure, -1);
    }
    int done = run.isDegraded() ? -1 : Math.max(0, Ladder.depth(spec));
    for (boolean exact = done >= 0; exact && done < maxK; ) {
      Run finer = runs.ifAffordable(Ladder.rung(spec, done + 1));
      if (finer != null && !has(finer, edge)) {
        return merged(edge, witness, finer);
      }
      exact = finer != null && !finer.isDegraded();
      done += exact ? 1 : 0;
    }
    if (done < maxK) {
      return Verdict.of(Verdict.Kind.UNDECIDED, null, done);
    }
    for (Spec other : Ladder.others(spec)) {
      Run tried = runs.ifAffordable(other);
      if (tried != null && !has(tried, edge)) {
        return Verdict.of(Verdict.Kind.STAYS, other, done);
      }
    }
    return Verdict.of(Verdict.Kind.STAYS, null, done);
  }

  private Verdict merged(Edge edge, Witness shown, Run finer) {
    Witness witness = shown;
    Premise detour = null;
    if (shown.chain().stream().anyMatch(step -> step.kind() == FlowStep.Kind.OUT_OF_GAMMA)) {
      // γ has no callers, so the merge lies on the chain that is left without it.
      witness = witness(runs.get(Ladder.plain(spec())), edge);
      detour = new Premise(edge.target().label(), span(edge.site()), true, witness.chain());
    }
    MergeFinder.Finding finding =
        new MergeFinder(words, witness.run(), finer).find(witness.call(), witness.route());
    int k = Ladder.depth(finer.spec());
    return finding == null
        ? Verdict.of(Verdict.Kind.MERGED, finer.spec(), k)
        : new Verdict(
            Verdict.Kind.MERGED,
            finer.spec(),
            k,
            finding.merges(),
            finding.premise() != null ? finding.premise() : detour);
  }
}
