package org.kcfa.cfa.internal.why;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import org.kcfa.cfa.internal.Spec;
import org.kcfa.cfa.internal.explain.Vocabulary;

/** Tries ever more precise analyses on an edge, and finds what the first without it sees. */
final class Judge {
  private final Vocabulary words;
  private final Runs runs;
  private final Witnesses witnesses;
  private final Spec spec;
  private final int maxK;

  Judge(Vocabulary words, Runs runs, Witnesses witnesses, Spec spec, int maxK) {
    this.words = words;
    this.runs = runs;
    this.witnesses = witnesses;
    this.spec = spec;
    this.maxK = maxK;
  }

  Verdict judge(Edge edge, Witness witness) {
    if (!spec.isSound()) {
      return Verdict.of(Verdict.Kind.OBSERVED, null, -1);
    } else if (!edge.via() && witness.route() == null && edge.site().targets().size() == 1) {
      return Verdict.of(Verdict.Kind.DIRECT, null, -1);
    }
    Verdict.Kind shortcut = Ladder.shortcut(spec);
    if (shortcut != null && lacks(runs.get(Ladder.plain(spec)), edge)) {
      Spec cure =
          Ladder.withoutShortcut(spec).stream()
              .filter(milder -> lacks(runs.get(milder), edge))
              .findFirst()
              .orElseThrow();
      return Verdict.of(shortcut, cure, -1);
    }
    return climb(edge, witness);
  }

  private Verdict climb(Edge edge, Witness witness) {
    Run run = runs.get(shortcutFree());
    boolean alone = witnesses.hasOnly(run, edge);
    int done = run.isDegraded() ? -1 : Math.max(0, Ladder.depth(spec));
    for (boolean whole = done >= 0; whole && done < maxK; done += whole ? 1 : 0) {
      Run finer = runs.ifAffordable(Ladder.rung(spec, done + 1));
      if (finer != null && lacks(finer, edge)) {
        return merged(edge, witness, finer);
      }
      alone |= finer != null && witnesses.hasOnly(finer, edge);
      whole = finer != null && !finer.isDegraded();
    }
    Verdict.Kind kind = done < maxK ? Verdict.Kind.UNDECIDED : Verdict.Kind.STAYS;
    for (Spec other : Ladder.others(spec, kind == Verdict.Kind.STAYS)) {
      Run tried = runs.ifAffordable(other);
      if (tried != null && lacks(tried, edge)) {
        return Verdict.of(kind, other, done);
      }
      alone |= tried != null && witnesses.hasOnly(tried, edge);
    }
    return new Verdict(kind, null, done, alone, ImmutableList.of(), null);
  }

  private Spec shortcutFree() {
    return Ladder.shortcut(spec) == null ? spec : Ladder.plain(spec);
  }

  private Verdict merged(Edge edge, Witness shown, Run finer) {
    // Hall and Kennedy's graph has no contexts to tell apart, so 0-CFA's stands in for it.
    Witness witness =
        spec.policy() != null ? shown : witnesses.shortest(runs.get(shortcutFree()), edge);
    MergeFinder.Finding finding = new MergeFinder(words, witness.run(), finer).find(witness);
    Premise premise = finding == null ? null : finding.premise();
    if (finding != null && premise == null && !witness.chain().equals(shown.chain())) {
      premise =
          new Premise(
              Premise.Role.WITHOUT_GAMMA,
              edge.target().label(),
              Iterables.getLast(witness.chain()).span(),
              witness.chain());
    }
    return new Verdict(
        Verdict.Kind.MERGED,
        finer.spec(),
        Ladder.depth(finer.spec()),
        false,
        finding == null ? ImmutableList.of() : finding.merges(),
        premise);
  }

  private boolean lacks(Run run, Edge edge) {
    return !witnesses.has(run, edge);
  }
}
