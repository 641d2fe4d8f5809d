package org.kcfa.cps.internal.convert;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kcfa.cps.internal.ir.Abstraction;
import org.kcfa.cps.internal.ir.Atom;
import org.kcfa.cps.internal.ir.Block;
import org.kcfa.cps.internal.ir.Clause;
import org.kcfa.cps.internal.ir.Continuation;
import org.kcfa.cps.internal.ir.CpsProgram;
import org.kcfa.cps.internal.ir.Exit;
import org.kcfa.cps.internal.ir.Lambda;
import org.kcfa.cps.internal.ir.Site;
import org.kcfa.cps.internal.ir.Step;
import org.kcfa.cps.internal.ir.Var;

/** Checks the invariants that the package {@code ir} states. */
public final class Verifier {
  private final CpsProgram program;
  private final BitSet bound = new BitSet();
  private final BitSet inScope = new BitSet();
  private final BitSet placed = new BitSet();
  private final BitSet sites = new BitSet();

  /** Blocks to check and scopes to close, so that nested continuations need no recursion. */
  private final Deque<Runnable> tasks = new ArrayDeque<>();

  private Verifier(CpsProgram program) {
    this.program = program;
  }

  /** Returns true, for use in an assertion, or throws an exception that names the fault. */
  public static boolean verify(CpsProgram program) {
    Verifier verifier = new Verifier(program);
    verifier.abstraction(program.main(), null);
    while (!verifier.tasks.isEmpty()) {
      verifier.tasks.pop().run();
    }
    checkState(
        verifier.placed.cardinality() == program.abstractions().size(),
        "an abstraction stands nowhere");
    checkState(verifier.sites.cardinality() == program.sites().size(), "a site stands nowhere");
    return true;
  }

  private void abstraction(Abstraction abstraction, @Nullable Abstraction parent) {
    checkState(program.abstractions().get(abstraction.id()).equals(abstraction), "misnumbered");
    checkState(Objects.equals(abstraction.parent(), parent), "an abstraction has the wrong parent");
    checkState(parent == null || parent.id() < abstraction.id(), "numbered before its parent");
    checkState(!placed.get(abstraction.id()), "an abstraction stands in two places");
    placed.set(abstraction.id());
    tasks.push(
        () -> {
          if (abstraction instanceof Clause clause) {
            clause.required().forEach(parameter -> bind(parameter, clause, false));
            if (clause.rest() != null) {
              bind(clause.rest(), clause, false);
            }
            bind(clause.continuation(), clause, true);
          } else if (abstraction instanceof Continuation continuation
              && !continuation.parameter().isGlobal()) {
            bind(continuation.parameter(), continuation, false);
          }
          steps(abstraction.body(), 0, abstraction);
        });
  }

  /** Checks one step, then what is nested in it, and only then binds its variable and goes on. */
  private void steps(Block block, int index, Abstraction owner) {
    if (index == block.steps().size()) {
      exit(block.exit(), owner);
      return;
    }
    Step step = block.steps().get(index);
    tasks.push(
        () -> {
          if (step instanceof Step.Let let) {
            bind(let.variable(), owner, let.value() instanceof Continuation);
          } else if (step instanceof Step.Apply apply) {
            bind(apply.result(), owner, false);
          } else if (step instanceof Step.Declare declare) {
            declare.variables().forEach(variable -> bind(variable, owner, false));
          }
          steps(block, index + 1, owner);
        });
    if (step instanceof Step.Let let) {
      use(let.value(), owner, let.variable().kind() == Var.Kind.CONTINUATION);
    } else if (step instanceof Step.Apply apply) {
      site(apply.site(), owner);
      checkState(apply.primitive().accepts(apply.arguments().size()), "a primitive is misapplied");
      apply.arguments().forEach(argument -> use(argument, owner, false));
    } else if (step instanceof Step.Assign assign) {
      Var variable = assign.variable();
      checkState(
          assign.defines() ? variable.isDeclared() : variable.isAssigned(),
          "%s is stored into but not marked so",
          variable);
      use(variable, owner, false);
      use(assign.value(), owner, false);
    }
  }

  private void exit(Exit exit, Abstraction owner) {
    if (exit instanceof Exit.Call call) {
      site(call.site(), owner);
      checkState(call.spread() == Exit.Spread.NONE || call.site().isBuiltIn(), "a user's spread");
      use(call.operator(), owner, false);
      call.arguments().forEach(argument -> use(argument, owner, false));
      use(call.continuation(), owner, true);
    } else if (exit instanceof Exit.Return result) {
      site(result.site(), owner);
      use(result.continuation(), owner, true);
      use(result.value(), owner, false);
    } else if (exit instanceof Exit.If branch) {
      use(branch.test(), owner, false);
      tasks.push(() -> steps(branch.alternative(), 0, owner));
      tasks.push(() -> steps(branch.consequent(), 0, owner));
    }
  }

  private void site(Site site, Abstraction owner) {
    checkState(program.sites().get(site.id()).equals(site), "a site is misnumbered");
    checkState(site.owner().equals(owner), "a site has the wrong owner");
    checkState(!sites.get(site.id()), "a site stands in two places");
    sites.set(site.id());
  }

  private void bind(Var variable, Abstraction owner, boolean continuation) {
    checkState(!bound.get(variable.id()), "%s is bound twice", variable);
    checkState(owner.equals(variable.binder()), "%s has the wrong binder", variable);
    checkKind(variable, continuation);
    bound.set(variable.id());
    inScope.set(variable.id());
    tasks.push(() -> inScope.clear(variable.id()));
  }

  private void use(Atom atom, Abstraction owner, boolean continuation) {
    checkKind(atom, continuation);
    if (atom instanceof Var variable) {
      checkState(variable.isGlobal() || inScope.get(variable.id()), "%s is unbound", variable);
    } else if (atom instanceof Lambda lambda) {
      lambda.clauses().forEach(clause -> abstraction(clause, owner));
    } else if (atom instanceof Continuation nested) {
      abstraction(nested, owner);
    }
  }

  private static void checkKind(Atom atom, boolean continuation) {
    boolean is =
        atom instanceof Continuation
            || (atom instanceof Var variable && variable.kind() == Var.Kind.CONTINUATION);
    checkState(is == continuation, "continuations and values are mixed at %s", atom);
  }
}
