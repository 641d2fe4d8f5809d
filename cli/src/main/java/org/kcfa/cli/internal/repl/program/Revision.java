package org.kcfa.cli.internal.repl.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Adds forms to a program so that each definition replaces the earlier one of its name, and the
 * text can still be run from the top.
 */
public final class Revision {
  private final List<Piece> pieces;
  private final List<Piece> added;
  private final Set<String> replaced = new HashSet<>();
  private final Set<String> keptTwice = new LinkedHashSet<>();
  private final Set<String> stale = new LinkedHashSet<>();
  private final Draft draft;

  /** Takes the pieces so far, and the new ones with the index at which they go. */
  Revision(List<Piece> old, List<Piece> added, int index) {
    this.added = added;
    pieces = new ArrayList<>(old);
    pieces.addAll(index, added);
    Dependencies before = new Dependencies(old);
    for (Piece form : added) {
      Set<Piece> earlier = new LinkedHashSet<>();
      form.defines().forEach(name -> earlier.addAll(before.definitions(name)));
      earlier.removeIf(piece -> !pieces.contains(piece));
      if (!earlier.isEmpty()) {
        redefine(form, earlier);
      }
    }
    draft = new Draft(pieces);
  }

  private void redefine(Piece form, Set<Piece> earlier) {
    List<Piece> others = pieces.stream().filter(piece -> !earlier.contains(piece)).toList();
    Dependencies dependencies = new Dependencies(others);
    Set<String> used = dependencies.closure(form.uses.all());
    List<Piece> needed =
        others.stream()
            .filter(piece -> piece.equals(form) || !Collections.disjoint(used, piece.defines()))
            .toList();
    boolean usesOldValue =
        needed.stream().anyMatch(piece -> isDefinedThrough(piece, form, dependencies));
    List<Piece> superseded = earlier.stream().filter(piece -> piece.isSupersededBy(form)).toList();
    if (usesOldValue || superseded.isEmpty()) {
      earlier.forEach(
          piece ->
              piece.defines().stream().filter(form.defines()::contains).forEach(keptTwice::add));
      return;
    }
    replaced.addAll(form.defines());
    List<Piece> users =
        others.stream()
            .filter(piece -> !added.contains(piece) && dependencies.needsNow(piece, form.defines()))
            .toList();
    users.forEach(piece -> stale.addAll(piece.defines()));
    // A value that is computed from others is best left where it was computed.
    boolean stays =
        superseded.size() < earlier.size() || (users.isEmpty() && needed.size() > 1 && form.runs());
    if (!stays) {
      moveBefore(superseded.get(0), needed);
    }
    pieces.removeAll(superseded);
  }

  /**
   * Tells whether a value that a new definition needs is computed from the name that it defines.
   */
  private boolean isDefinedThrough(Piece piece, Piece form, Dependencies dependencies) {
    return pieces.indexOf(piece) <= pieces.indexOf(form)
        && dependencies.needsNow(piece, form.defines());
  }

  private void moveBefore(Piece place, List<Piece> needed) {
    int index = pieces.indexOf(place);
    List<Piece> later = needed.stream().filter(piece -> pieces.indexOf(piece) > index).toList();
    pieces.removeAll(later);
    pieces.addAll(index, later);
  }

  public Draft draft() {
    return draft;
  }

  /** Returns the new forms. */
  public List<Piece> added() {
    return added.stream().filter(piece -> piece.kind != Piece.Kind.COMMENT).toList();
  }

  /** Returns the names whose earlier definitions are gone. */
  public Set<String> replaced() {
    return replaced;
  }

  /** Returns the names whose earlier definitions stay, since something else needs them. */
  public Set<String> keptTwice() {
    return keptTwice;
  }

  /** Returns the variables whose values were computed with a definition that is gone. */
  public Set<String> stale() {
    return stale;
  }
}
