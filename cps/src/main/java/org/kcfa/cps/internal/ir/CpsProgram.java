package org.kcfa.cps.internal.ir;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import org.jspecify.annotations.Nullable;
import org.kcfa.reader.internal.core.CoreProgram;

/**
 * A converted program. Each list is indexed by its members' ids.
 *
 * @param main takes no argument but its continuation
 * @param shared the globals of the library by name, such as {@code %escaped}, the values that
 *     unknown code holds; only those that the program needs are here
 * @param mentioned the built-ins that the program names, itself or through the library
 */
public record CpsProgram(
    CoreProgram core,
    Clause main,
    ImmutableList<Abstraction> abstractions,
    ImmutableList<Var> variables,
    ImmutableList<Site> sites,
    ImmutableMap<String, Var> shared,
    ImmutableSet<String> mentioned) {

  /** Tells whether a variable is one of the library's globals. */
  public boolean isShared(Var variable) {
    return variable.equals(shared.get(variable.name()));
  }

  /** Returns the variable for all that unknown code holds, or null if there is no such code. */
  public @Nullable Var escaped() {
    return shared.get("%escaped");
  }
}
