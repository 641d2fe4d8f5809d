package org.kcfa.cps.internal.ir;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kcfa.reader.internal.core.Origin;

/** Makes the numbered parts of one program, and keeps them in the order of their numbers. */
public final class Labels {
  private final List<Var> variables = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private final List<Abstraction> abstractions = new ArrayList<>();

  public Var variable(String name, Var.Kind kind, Origin origin) {
    Var variable = new Var(variables.size(), name, kind, origin);
    variables.add(variable);
    return variable;
  }

  public Site site(Origin origin, Abstraction owner, boolean direct) {
    Site site = new Site(sites.size(), origin, owner, direct);
    sites.add(site);
    return site;
  }

  /** Adds a clause to a lambda and binds its parameters. */
  public Clause clause(
      @Nullable Abstraction parent,
      Lambda lambda,
      ImmutableList<Var> required,
      @Nullable Var rest,
      Var continuation) {
    Clause clause = new Clause(abstractions.size(), parent, lambda, required, rest, continuation);
    for (Var parameter : required) {
      parameter.bindIn(clause);
    }
    if (rest != null) {
      rest.bindIn(clause);
    }
    continuation.bindIn(clause);
    lambda.add(clause);
    abstractions.add(clause);
    return clause;
  }

  public Continuation continuation(Abstraction parent, Var parameter) {
    Continuation continuation = new Continuation(abstractions.size(), parent, parameter);
    abstractions.add(continuation);
    return continuation;
  }

  public ImmutableList<Var> variables() {
    return ImmutableList.copyOf(variables);
  }

  public ImmutableList<Site> sites() {
    return ImmutableList.copyOf(sites);
  }

  public ImmutableList<Abstraction> abstractions() {
    return ImmutableList.copyOf(abstractions);
  }
}
