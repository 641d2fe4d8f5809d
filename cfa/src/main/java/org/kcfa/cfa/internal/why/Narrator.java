package org.kcfa.cfa.internal.why;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kcfa.cfa.internal.Solution;
import org.kcfa.cfa.internal.Value;
import org.kcfa.cfa.internal.explain.ContextLabel;
import org.kcfa.cfa.internal.explain.Holder;
import org.kcfa.cfa.internal.explain.Vocabulary;
import org.kcfa.cfa.internal.why.FlowStep.Kind;
import org.kcfa.cps.internal.ir.Clause;
import org.kcfa.cps.internal.ir.Continuation;
import org.kcfa.cps.internal.ir.Exit;
import org.kcfa.cps.internal.ir.Lambda;
import org.kcfa.cps.internal.ir.Site;
import org.kcfa.cps.internal.ir.Step;
import org.kcfa.cps.internal.ir.Var;
import org.kcfa.reader.internal.Span;
import org.kcfa.reader.internal.core.Origin;

/**
 * Tells a route in the terms of the source, with no temporaries and none of the library's insides.
 */
final class Narrator {
  private final Vocabulary words;
  private final Solution solution;
  private final List<FlowStep> steps = new ArrayList<>();
  private final List<Integer> stepOfHop = new ArrayList<>();

  /**
   * The library code that stored the value last, in an object of its own; that step may be moot.
   */
  private @Nullable Lambda keeper;

  /** The place of the latest step, for those that shared library code takes. */
  private Span here;

  /** Starts where a value is made; {@code mention} is the place of one that has none of its own. */
  Narrator(Vocabulary words, Solution solution, Value value, Span mention) {
    this.words = words;
    this.solution = solution;
    here = Objects.requireNonNullElse(words.span(value), mention);
    Kind kind = value instanceof Value.Builtin ? Kind.NAMED : Kind.MADE;
    String maker = null;
    if (value instanceof Value.Closure closure && closure.lambda().kind().isBuiltIn()) {
      Lambda lambda = closure.lambda();
      boolean whole = lambda.use().equals(lambda);
      kind =
          switch (lambda.kind()) {
            case CAPTURED -> Kind.CAPTURED;
            case EXTERNAL -> Kind.UNDEFINED;
            default -> whole ? Kind.NAMED : Kind.MADE;
          };
      maker = whole ? null : words.procedure(lambda.use());
    }
    steps.add(new FlowStep(kind, here, null, null, maker, ContextLabel.EMPTY));
  }

  /** Tells a whole route. */
  static Narrator of(Vocabulary words, Run run, Route route, Span end) {
    Origin first = originOf(route.hops().get(0));
    Narrator narrator =
        new Narrator(words, run.solution(), route.value(), first == null ? end : first.span());
    if (run.graph().isMerged(route.number())) {
      narrator.steps.add(
          new FlowStep(Kind.MERGED, narrator.here, null, null, null, ContextLabel.EMPTY));
    }
    for (Route.Hop hop : route.hops()) {
      narrator.tell(hop);
      narrator.stepOfHop.add(narrator.steps.size() - 1);
    }
    return narrator;
  }

  ImmutableList<FlowStep> steps() {
    return ImmutableList.copyOf(steps);
  }

  /** Returns the index of the step that brings the value to the end of a hop. */
  int stepOf(int hop) {
    return Math.min(stepOfHop.get(hop), steps.size() - 1);
  }

  /** Ends the chain at the user's site, for which library code may make the call. */
  void call(Site site, Site call) {
    String agent = call.isBuiltIn() ? words.procedure(call.owner().clause().lambda().use()) : null;
    steps.add(
        new FlowStep(Kind.CALLED, site.origin().span(), null, null, agent, ContextLabel.EMPTY));
  }

  private void tell(Route.Hop hop) {
    Origin origin = originOf(hop);
    here = origin == null ? here : origin.span();
    if (hop.cause() instanceof Vertex.Shortcut.Unified) {
      unify(hop);
    } else if (hop.cause() instanceof Vertex.Shortcut.Collected) {
      add(Kind.COLLECTED, hop, Holder.GAMMA, null);
    } else if (!hop.isCopy()) {
      leave(hop);
      arrive(hop);
    }
  }

  private void unify(Route.Hop hop) {
    Holder holder = hop.to().cell == null ? null : hop.to().cell.holder(words);
    if (last() == Kind.UNIFIED) {
      steps.remove(steps.size() - 1);
    }
    here = holder == null || holder.span() == null ? here : holder.span();
    add(Kind.UNIFIED, hop, holder, null);
  }

  private void leave(Route.Hop hop) {
    Lambda library = libraryOf(hop);
    Var from = hop.from() == null ? null : hop.from().variable();
    if (hop.fromCell() instanceof Cell.Field field) {
      Holder holder = field.holder(words);
      if (keeper != null && library != null && last() == Kind.STORED) {
        // The library's own data shows only as a hand-over from one of its procedures to another.
        FlowStep store = steps.remove(steps.size() - 1);
        if (keeper.use().equals(library.use()) || keeper.kind() == Lambda.Kind.EXTERNAL) {
          return;
        }
        steps.add(
            new FlowStep(Kind.STORED, store.span(), null, null, store.agent(), store.context()));
        holder = null;
      }
      if (last() != Kind.ESCAPED || library == null) {
        steps.add(new FlowStep(Kind.READ, here, holder, null, agent(hop), ContextLabel.EMPTY));
      }
    } else if (Cell.GAMMA.equals(hop.fromCell())) {
      Var to = hop.to().variable();
      Holder holder = hop.cause() == null && to != null ? words.holder(to) : null;
      here = holder == null || holder.span() == null ? here : holder.span();
      add(Kind.OUT_OF_GAMMA, hop, holder, null);
    } else if (from != null
        && words.kind(from) == Holder.Kind.UNKNOWN
        && library == null
        && hop.cause() instanceof Site) {
      add(Kind.READ, hop, words.holder(from), null);
    }
  }

  private void arrive(Route.Hop hop) {
    Var variable = hop.to().variable();
    if (variable != null) {
      arriveAt(variable, hop);
    } else if (hop.to().cell instanceof Cell.Field field) {
      store(field, hop);
    } else if (hop.to().cell instanceof Cell.Pool pool) {
      boolean gamma = pool.equals(Cell.GAMMA);
      Holder assigned =
          hop.cause() instanceof Step.Assign assign ? words.holder(assign.variable()) : null;
      add(gamma ? Kind.INTO_GAMMA : Kind.POOLED, hop, gamma ? assigned : pool.holder(), null);
    }
  }

  private void store(Cell.Field field, Route.Hop hop) {
    Object maker = field.objects().maker();
    Lambda library = libraryOf(hop);
    if (maker instanceof Clause callee
        && callee.lambda().kind().isBuiltIn()
        && entersClause(hop, callee)) {
      handOver(callee.lambda(), hop);
      keeper = null;
      if (callee.lambda().kind() == Lambda.Kind.EXTERNAL) {
        return;
      }
      library = callee.lambda();
    }
    boolean own =
        maker instanceof Site site
            ? site.isBuiltIn()
            : maker instanceof Clause clause && clause.lambda().kind().isBuiltIn();
    keeper = own ? library : null;
    String agent = library == null ? null : words.procedure(library.use());
    steps.add(
        new FlowStep(
            Kind.STORED, here, field.holder(words), null, agent, words.context(hop.to().context)));
  }

  private boolean entersClause(Route.Hop hop, Clause clause) {
    return hop.cause() instanceof Site site && solution.entered(site).contains(clause);
  }

  private void arriveAt(Var variable, Route.Hop hop) {
    Holder holder = words.holder(variable);
    boolean written = holder.kind() == Holder.Kind.VARIABLE;
    if (holder.kind() == Holder.Kind.UNKNOWN) {
      if (last() != Kind.ESCAPED && last() != Kind.UNDEFINED && last() != Kind.OUT_OF_GAMMA) {
        add(Kind.ESCAPED, hop, holder, null);
      }
    } else if (hop.cause() instanceof Site site && isParameter(variable)) {
      pass(holder, requireNonNull(variable.binder()).clause().lambda(), site, hop);
    } else if (hop.cause() instanceof Site site) {
      deliver(variable, site, hop);
      if (written) {
        here = variable.origin().span();
        steps.add(
            new FlowStep(Kind.BOUND, here, holder, null, null, words.context(hop.to().context)));
      }
    } else if (hop.cause() instanceof Step && written && variable.constant() == null) {
      boolean assigns = hop.cause() instanceof Step.Assign assign && !assign.defines();
      add(assigns ? Kind.ASSIGNED : Kind.BOUND, hop, holder, null);
    }
  }

  private static boolean isParameter(Var variable) {
    return variable.binder() instanceof Clause clause
        && (clause.required().contains(variable) || variable.equals(clause.rest()));
  }

  private void pass(Holder parameter, Lambda callee, Site site, Route.Hop hop) {
    if (callee.kind().isBuiltIn()) {
      handOver(callee, hop);
    } else if (parameter.kind() == Holder.Kind.VARIABLE) {
      here = site.owner().clause().lambda().isShared() ? callee.origin().span() : here;
      boolean written = callee.kind() == Lambda.Kind.WRITTEN;
      add(
          written ? Kind.PASSED : Kind.BOUND,
          hop,
          parameter,
          written ? words.procedure(callee) : null);
    }
  }

  private void handOver(Lambda callee, Route.Hop hop) {
    Lambda caller = libraryOf(hop);
    boolean inside =
        caller != null
            && callee.kind() != Lambda.Kind.CAPTURED
            && (callee.isShared() || caller.isShared() || caller.use().equals(callee.use()));
    if (!inside) {
      Kind kind = callee.kind() == Lambda.Kind.EXTERNAL ? Kind.ESCAPED : Kind.PASSED;
      steps.add(
          new FlowStep(kind, here, null, words.procedure(callee), agent(hop), ContextLabel.EMPTY));
    }
  }

  /** Tells how a variable gets the result of a primitive or of a return. */
  private void deliver(Var variable, Site site, Route.Hop hop) {
    Exit.Return result = words.code().returnAt(site);
    boolean relayed = hop.from() != null && hop.from().variable() != null && last() != Kind.READ;
    if (result == null && relayed && !site.isBuiltIn()) {
      add(Kind.RELAYED, hop, null, null);
    }
    Continuation receiver = words.code().binding(variable);
    if (receiver == null
        || (result != null
            ? words.code().isJump(result)
            : words.code().callsAwaited(receiver).contains(site))) {
      return;
    }
    Lambda from = site.owner().clause().lambda();
    Lambda to = receiver.clause().lambda();
    if (site.isBuiltIn()
        && to.kind().isBuiltIn()
        && (from.isShared() || to.isShared() || from.use().equals(to.use()))) {
      return;
    }
    here = to.isShared() ? here : awaited(receiver, site.owner().clause()).span();
    steps.add(
        new FlowStep(
            from.kind() == Lambda.Kind.CAPTURED ? Kind.RESUMED : Kind.RETURNED,
            here,
            null,
            words.procedure(from),
            to.kind().isBuiltIn() ? words.procedure(to.use()) : null,
            words.kind(variable) == Holder.Kind.EXPRESSION
                ? words.context(hop.to().context)
                : ContextLabel.EMPTY));
  }

  /** Returns the call that gets a clause's result, or the form around several that may. */
  private Origin awaited(Continuation receiver, Clause returning) {
    List<Site> calls = words.code().callsAwaited(receiver);
    for (Site call : calls) {
      if (calls.size() == 1 || solution.entered(call).contains(returning)) {
        return call.origin();
      }
    }
    return words.code().formAwaited(receiver);
  }

  private void add(Kind kind, Route.Hop hop, @Nullable Holder holder, @Nullable String procedure) {
    ContextLabel context =
        holder == null || kind == Kind.READ ? ContextLabel.EMPTY : words.context(hop.to().context);
    steps.add(new FlowStep(kind, here, holder, procedure, agent(hop), context));
  }

  private Kind last() {
    return steps.get(steps.size() - 1).kind();
  }

  private @Nullable String agent(Route.Hop hop) {
    Lambda library = libraryOf(hop);
    return library == null ? null : words.procedure(library.use());
  }

  private static @Nullable Lambda libraryOf(Route.Hop hop) {
    return hop.cause() instanceof Site site && site.isBuiltIn()
        ? site.owner().clause().lambda()
        : null;
  }

  /** Returns the place of a hop's cause, or null if that is nowhere in the user's files. */
  private static @Nullable Origin originOf(Route.Hop hop) {
    if (hop.cause() instanceof Site site) {
      return site.owner().clause().lambda().isShared() ? null : site.origin();
    } else if (hop.cause() instanceof Step.Let let) {
      return let.variable().origin().written() ? let.variable().origin() : null;
    } else if (hop.cause() instanceof Step.Assign assign) {
      return assign.variable().origin().written() ? assign.origin() : null;
    }
    return hop.cause() instanceof Vertex.Shortcut.Collected collected ? collected.origin() : null;
  }
}
