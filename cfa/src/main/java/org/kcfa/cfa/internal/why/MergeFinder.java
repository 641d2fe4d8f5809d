package org.kcfa.cfa.internal.why;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.kcfa.cfa.internal.Value;
import org.kcfa.cfa.internal.explain.ContextLabel;
import org.kcfa.cfa.internal.explain.Holder;
import org.kcfa.cfa.internal.explain.Vocabulary;
import org.kcfa.cfa.internal.graph.Bits;
import org.kcfa.cps.internal.ir.Abstraction;
import org.kcfa.cps.internal.ir.Clause;
import org.kcfa.cps.internal.ir.Continuation;
import org.kcfa.cps.internal.ir.Exit;
import org.kcfa.cps.internal.ir.Primitive;
import org.kcfa.cps.internal.ir.Site;
import org.kcfa.cps.internal.ir.Var;
import org.kcfa.reader.internal.Span;

/**
 * Finds where a coarse analysis merged the callers that a finer one keeps apart. The merge may lie
 * on the route itself, or on that of a callee, an object or a continuation that the route needs.
 */
final class MergeFinder {
  /** How many routes may be tried for one edge. */
  private static final int MOST_ROUTES = 64;

  /** The merges, and the flow that they lie on unless it is the edge's own. */
  record Finding(ImmutableList<Merge> merges, @Nullable Premise premise) {}

  /** That a value gets to a vertex, as the code at a site needs. */
  private record Need(Value value, Vertex goal, Site site, boolean isCall) {}

  /** A step of a chain that the user sees, with the flow that the chain belongs to. */
  private record Anchor(int step, @Nullable Premise premise) {}

  private final Vocabulary words;
  private final Run coarse;
  private final Run fine;
  private final Set<Need> tried = new HashSet<>();

  MergeFinder(Vocabulary words, Run coarse, Run fine) {
    this.words = words;
    this.coarse = coarse;
    this.fine = fine;
  }

  @Nullable Finding find(Call call, @Nullable Route route) {
    Finding finding = null;
    if (route != null) {
      Narrator told = Narrator.of(words, coarse, route, call.site().origin().span());
      finding =
          along(
              route,
              fine.graph().operators(call.inner()),
              hop -> new Anchor(told.stepOf(hop), null));
    }
    Anchor start = new Anchor(0, null);
    finding = finding != null ? finding : among(reaching(call.inner().owner()), start);
    return finding != null ? finding : among(callees(call.site()), start);
  }

  private @Nullable Finding along(
      Route route, Collection<Vertex> goals, IntFunction<Anchor> anchors) {
    Replay replay = new Replay(fine.graph(), route);
    List<Replay.Meeting> meetings = replay.meetings(goals);
    if (!meetings.isEmpty()) {
      ImmutableList.Builder<Merge> merges = ImmutableList.builder();
      for (Replay.Meeting meeting : telling(meetings)) {
        merges.add(merge(route, meeting, anchors.apply(meeting.hop()).step()));
      }
      return new Finding(merges.build(), anchors.apply(0).premise());
    }
    int broken = replay.brokenAt();
    return broken == route.hops().size()
        ? null
        : among(needs(route.hops().get(broken)), anchors.apply(broken));
  }

  /** Keeps the first meeting, and the one that takes the most context to undo if that is later. */
  private List<Replay.Meeting> telling(List<Replay.Meeting> meetings) {
    Replay.Meeting first =
        meetings.stream().filter(this::isWritten).findFirst().orElse(meetings.get(0));
    Replay.Meeting hardest =
        Collections.max(
            meetings,
            Comparator.comparingInt(Replay.Meeting::separatedAt).thenComparing(this::isWritten));
    if (hardest.separatedAt() == first.separatedAt()) {
      return List.of(first);
    }
    return hardest.hop() < first.hop() ? List.of(hardest) : List.of(first, hardest);
  }

  private boolean isWritten(Replay.Meeting meeting) {
    Var variable = meeting.arriving().variable();
    return variable != null && words.kind(variable) == Holder.Kind.VARIABLE;
  }

  private Merge merge(Route route, Replay.Meeting meeting, int step) {
    Vertex merged = route.hops().get(meeting.hop()).to();
    ContextLabel arriving = words.context(meeting.arriving().context);
    ContextLabel leaving = words.context(meeting.leaving().context);
    ContextLabel shared = words.context(merged.context);
    if (route.value() instanceof Value.Resumption) {
      // A result travels against its continuation.
      Holder holder = resultHolder(route, meeting.hop());
      return new Merge(holder, step, leaving, arriving, shared, meeting.separatedAt());
    }
    Holder holder = requireNonNull(merged.cell).holder(words);
    return new Merge(holder, step, arriving, leaving, shared, meeting.separatedAt());
  }

  /** Names a merged continuation by the parameter that is called with it, or else as a result. */
  private Holder resultHolder(Route route, int hop) {
    Var continuation = requireNonNull(route.hops().get(hop).to().variable());
    Clause clause = requireNonNull(continuation.binder()).clause();
    Exit.Call next =
        hop + 1 < route.hops().size() && route.hops().get(hop + 1).cause() instanceof Site site
            ? words.code().call(site)
            : null;
    if (next != null
        && next.operator() instanceof Var operator
        && clause.required().contains(operator)) {
      return words.holder(operator);
    }
    String label = "the result of " + words.procedure(clause.lambda());
    return new Holder(Holder.Kind.EXPRESSION, "result", label, clause.lambda().origin().span());
  }

  private @Nullable Finding among(List<Need> needs, Anchor anchor) {
    for (Need need : needs) {
      if (tried.size() < MOST_ROUTES && isLost(need) && tried.add(need)) {
        Finding finding = follow(need, anchor);
        if (finding != null) {
          return finding;
        }
      }
    }
    return null;
  }

  private boolean isLost(Need need) {
    Bits numbers = fine.graph().numbers(need.value());
    return need.goal().mayHold(coarse.graph().numbers(need.value()))
        && goals(need).stream().noneMatch(goal -> goal.mayHold(numbers));
  }

  private List<Vertex> goals(Need need) {
    List<Vertex> copies = Replay.counterparts(fine.graph(), need.goal());
    return need.isCall()
        ? copies.stream().filter(fine.graph().operators(need.site())::contains).toList()
        : copies;
  }

  private @Nullable Finding follow(Need need, Anchor anchor) {
    Route route = new RouteFinder(coarse.graph(), words).find(need.value(), List.of(need.goal()));
    if (route == null) {
      return null;
    } else if (need.value() instanceof Value.Resumption) {
      return along(route, goals(need), hop -> anchor);
    }
    Span span = need.site().origin().span();
    Narrator told = Narrator.of(words, coarse, route, span);
    if (need.isCall()) {
      told.call(need.site(), need.site());
    }
    Premise premise = new Premise(words.value(need.value()), span, need.isCall(), told.steps());
    return along(route, goals(need), hop -> new Anchor(told.stepOf(hop), premise));
  }

  /** Returns what must flow elsewhere for a hop to exist. */
  private List<Need> needs(Route.Hop hop) {
    List<Need> needs = new ArrayList<>();
    Var variable = hop.to().variable();
    if (!(hop.cause() instanceof Site site)) {
      return variable == null || variable.binder() == null ? needs : reaching(variable.binder());
    }
    List<Value> linked = new ArrayList<>();
    for (Cell cell : Arrays.asList(hop.fromCell(), hop.to().cell)) {
      if (cell instanceof Cell.Field field) {
        linked.add(field.objects());
      }
    }
    Continuation receiver = variable == null ? null : words.code().binding(variable);
    if (receiver != null) {
      linked.add(new Value.Resumption(receiver));
    }
    for (Vertex link : Iterables.concat(hop.links(), List.of(hop.to()))) {
      Vertex watched = link.watched;
      if (watched != null) {
        linked.forEach(value -> needs.add(new Need(value, watched, site, false)));
      }
    }
    Object entered =
        hop.to().cell instanceof Cell.Field field
            ? field.objects().maker()
            : variable == null ? null : variable.binder();
    if (entered instanceof Clause clause) {
      needs.addAll(calling(site, new Value.Closure(clause.lambda())));
    }
    for (Primitive primitive : coarse.solution().applied(site)) {
      needs.addAll(calling(site, new Value.Builtin(primitive)));
    }
    needs.addAll(reaching(site.owner()));
    return needs;
  }

  private List<Need> calling(Site site, Value callee) {
    return coarse.graph().operators(site).stream()
        .map(operator -> new Need(callee, operator, site, true))
        .toList();
  }

  /** Returns the library procedures that a site calls, for a target that one of them calls. */
  private List<Need> callees(Site site) {
    List<Need> needs = new ArrayList<>();
    for (Abstraction callee : coarse.solution().entered(site)) {
      if (callee.clause().lambda().kind().isBuiltIn()) {
        needs.addAll(calling(site, new Value.Closure(callee.clause().lambda())));
      }
    }
    return needs;
  }

  /**
   * Returns the calls by which the coarse analysis gets to code that the finer one never reaches.
   */
  private List<Need> reaching(Abstraction code) {
    List<Need> needs = new ArrayList<>();
    if (fine.solution().reached(code.clause())) {
      return needs;
    }
    ListMultimap<Abstraction, Site> callers = ArrayListMultimap.create();
    for (Site site : coarse.solution().program().sites()) {
      if (words.code().call(site) != null) {
        coarse.solution().entered(site).forEach(callee -> callers.put(callee, site));
      }
    }
    Set<Clause> seen = new HashSet<>(List.of(code.clause()));
    Deque<Clause> open = new ArrayDeque<>(seen);
    for (Clause lost = open.poll(); lost != null; lost = open.poll()) {
      for (Site site : callers.get(lost)) {
        if (fine.solution().reached(site)) {
          needs.addAll(calling(site, new Value.Closure(lost.lambda())));
        } else if (seen.add(site.owner().clause())) {
          open.add(site.owner().clause());
        }
      }
    }
    return needs;
  }
}
