package org.kcfa.cfa.internal.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kcfa.cfa.internal.Value;
import org.kcfa.cfa.internal.graph.Bits;
import org.kcfa.cfa.internal.graph.Node;
import org.kcfa.cps.internal.ir.Abstraction;
import org.kcfa.cps.internal.ir.Clause;
import org.kcfa.cps.internal.ir.CpsProgram;
import org.kcfa.cps.internal.ir.Lambda;
import org.kcfa.cps.internal.ir.Primitive;
import org.kcfa.cps.internal.ir.Site;

/** What each site was found to do, joined over contexts. */
final class CallGraph {
  /** A call of closures that are merged into one value. */
  private record MergedCall(Node closures, Arguments arguments) {}

  private static final class Targets {
    final Bits clauses = new Bits();
    @Nullable Bits seen;
    final List<Primitive> primitives = new ArrayList<>(0);
    final List<Node> continuations = new ArrayList<>(0);
    final List<MergedCall> merged = new ArrayList<>(0);
  }

  private final CpsProgram program;
  private final Values values;
  private final @Nullable Targets[] sites;

  CallGraph(CpsProgram program, Values values) {
    this.program = program;
    this.values = values;
    sites = new Targets[program.sites().size()];
  }

  void reach(Site site) {
    if (sites[site.id()] == null) {
      sites[site.id()] = new Targets();
    }
  }

  private Targets of(Site site) {
    reach(site);
    return requireNonNull(sites[site.id()]);
  }

  /** Returns those closures of a word that a call has not been shown yet, in any context. */
  long unseen(Invocation call, int block, long closures) {
    // The calls of a site that spreads its arguments differ in shape, and so in what fits them.
    if (call.site().isBuiltIn()) {
      return closures;
    }
    Targets targets = of(call.site());
    targets.seen = targets.seen == null ? new Bits() : targets.seen;
    return targets.seen.add(block, closures);
  }

  void addCall(Site site, Clause clause) {
    of(site).clauses.add(clause.id());
  }

  void addApplication(Site site, Primitive primitive) {
    List<Primitive> primitives = of(site).primitives;
    if (!primitives.contains(primitive)) {
      primitives.add(primitive);
    }
  }

  // Returns and merged calls are kept as nodes: listing their targets would take quadratic space.

  void addReturn(Site site, Node continuations) {
    of(site).continuations.add(continuations);
  }

  void addMerged(Site site, Node closures, Arguments arguments) {
    of(site).merged.add(new MergedCall(closures, arguments));
  }

  boolean reached(Site site) {
    return sites[site.id()] != null;
  }

  List<Primitive> applied(Site site) {
    Targets targets = sites[site.id()];
    return targets == null ? List.of() : Collections.unmodifiableList(targets.primitives);
  }

  List<Abstraction> entered(Site site) {
    Targets targets = sites[site.id()];
    if (targets == null) {
      return List.of();
    }
    Bits ids = new Bits();
    ids.addAll(targets.clauses);
    Bits resumed = new Bits();
    for (Node continuations : targets.continuations) {
      resumed.addAll(continuations.values());
    }
    for (int value : resumed.toArray()) {
      ids.add(((Value.Resumption) values.get(value).value()).continuation().id());
    }
    for (MergedCall call : targets.merged) {
      for (int value : call.closures().values().toArray()) {
        Lambda lambda = ((Value.Closure) values.get(value).value()).lambda();
        for (Clause clause : call.arguments().clausesOf(lambda)) {
          ids.add(clause.id());
        }
      }
    }
    List<Abstraction> entered = new ArrayList<>();
    for (int id : ids.toArray()) {
      entered.add(program.abstractions().get(id));
    }
    return entered;
  }
}
