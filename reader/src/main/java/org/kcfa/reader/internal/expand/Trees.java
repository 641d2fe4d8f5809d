package org.kcfa.reader.internal.expand;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.kcfa.reader.internal.core.Expr;
import org.kcfa.reader.internal.core.Origin;

/** Walks over core Scheme. */
public final class Trees {
  private Trees() {}

  public static List<Expr> children(Expr expr) {
    List<Expr> children = new ArrayList<>();
    if (expr instanceof Expr.Call call) {
      children.add(call.operator());
      children.addAll(call.operands());
    } else if (expr instanceof Expr.If branch) {
      Collections.addAll(children, branch.test(), branch.consequent(), branch.alternative());
    } else if (expr instanceof Expr.Lambda lambda) {
      for (Expr.Clause clause : lambda.clauses()) {
        children.add(clause.body());
      }
    } else if (expr instanceof Expr.Let let) {
      children.addAll(let.values());
      children.add(let.body());
    } else if (expr instanceof Expr.Body body) {
      children.addAll(body.forms());
    } else if (expr instanceof Expr.Define define) {
      children.add(define.value());
    } else if (expr instanceof Expr.Assign assign) {
      children.add(assign.value());
    } else if (expr instanceof Expr.RecordProcedure procedure) {
      children.add(procedure.descriptor());
    }
    return children;
  }

  /** Returns a copy in which each expression without parts is replaced. */
  static Expr replaceLeaves(Expr expr, boolean insideLambdas, UnaryOperator<Expr> replacement) {
    List<Expr> parts = children(expr);
    if (parts.isEmpty()) {
      return replacement.apply(expr);
    }
    if (expr instanceof Expr.Lambda && !insideLambdas) {
      return expr;
    }
    parts.replaceAll(part -> replaceLeaves(part, insideLambdas, replacement));
    return withChildren(expr, parts);
  }

  private static Expr withChildren(Expr expr, List<Expr> parts) {
    Origin origin = expr.origin();
    Expr first = parts.get(0);
    int last = parts.size() - 1;
    if (expr instanceof Expr.Call) {
      return new Expr.Call(origin, first, ImmutableList.copyOf(parts.subList(1, last + 1)));
    } else if (expr instanceof Expr.If) {
      return new Expr.If(origin, first, parts.get(1), parts.get(2));
    } else if (expr instanceof Expr.Lambda lambda) {
      ImmutableList.Builder<Expr.Clause> clauses = ImmutableList.builder();
      for (int i = 0; i <= last; i++) {
        Expr.Clause clause = lambda.clauses().get(i);
        clauses.add(new Expr.Clause(clause.required(), clause.rest(), parts.get(i)));
      }
      return new Expr.Lambda(origin, lambda.name(), clauses.build());
    } else if (expr instanceof Expr.Let let) {
      return new Expr.Let(
          origin, let.bindings(), ImmutableList.copyOf(parts.subList(0, last)), parts.get(last));
    } else if (expr instanceof Expr.Body body) {
      return new Expr.Body(origin, body.declared(), ImmutableList.copyOf(parts));
    } else if (expr instanceof Expr.Define define) {
      return new Expr.Define(origin, define.binding(), first);
    } else if (expr instanceof Expr.Assign assign) {
      return new Expr.Assign(origin, assign.binding(), first);
    }
    return new Expr.RecordProcedure(origin, ((Expr.RecordProcedure) expr).operation(), first);
  }
}
