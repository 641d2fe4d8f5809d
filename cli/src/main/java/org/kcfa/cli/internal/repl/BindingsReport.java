package org.kcfa.cli.internal.repl;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kcfa.cfa.internal.Solution;
import org.kcfa.cfa.internal.Spec;
import org.kcfa.cfa.internal.Value;
import org.kcfa.cfa.internal.solver.Domain;
import org.kcfa.cfa.internal.solver.SolverSolution;
import org.kcfa.cli.internal.command.CommandException;
import org.kcfa.cli.internal.command.Parser;
import org.kcfa.cli.internal.terminal.Output;
import org.kcfa.cli.internal.terminal.Style;
import org.kcfa.cli.internal.terminal.Text;
import org.kcfa.cps.internal.ir.Abstraction;
import org.kcfa.cps.internal.ir.Clause;
import org.kcfa.cps.internal.ir.Lambda;
import org.kcfa.cps.internal.ir.Var;
import org.kcfa.reader.Position;

import org.kcfa.cfa.internal.solver.Context;
import org.kcfa.cfa.internal.explain.Vocabulary;

/** What some variables hold: joined, or in each context. */
final class BindingsReport {
  private static final int MOST_CONTEXTS = 40;
  private static final int MOST_VALUES = 24;
  private static final int WIDEST_LABEL = 34;

  private final Output out;
  private final Solution solution;
  private final Spec spec;
  private final Vocabulary words;
  private boolean sawNothing;

  BindingsReport(Output out, Solution solution, Spec spec) {
    this.out = out;
    this.solution = solution;
    this.spec = spec;
    words = new Vocabulary(solution.program());
  }

  /** Prints what the variables of some names hold, over all contexts. */
  void printValues(List<String> names) {
    for (String name : names) {
      for (List<Var> copies : variables(name)) {
        out.print(Style.BOLD, heading(copies.get(0))).print(" =");
        values(copies.stream().flatMap(copy -> solution.values(copy).stream()).toList(), 4);
      }
    }
    footnotes();
  }

  /** Prints each context of the procedures with some names, or else of the variables. */
  void printContexts(List<String> names) {
    for (String name : names) {
      List<Clause> clauses = solution.program().abstractions().stream()
          .filter(Clause.class::isInstance).map(Clause.class::cast)
          .filter(clause -> clause.lambda().kind() == Lambda.Kind.WRITTEN && name.equals(clause.lambda().name()))
          .toList();
      for (Clause clause : clauses) {
        List<Var> parameters = new ArrayList<>(clause.required());
        if (clause.rest() != null) {
          parameters.add(clause.rest());
        }
        table(words.names().label(clause.lambda()), solution.reached(clause), clause.continuation(), parameters);
      }
      if (clauses.isEmpty()) {
        for (Var variable : Iterables.concat(variables(name))) {
          Abstraction binder = variable.binder();
          table(heading(variable), binder == null || solution.reached(binder), variable, List.of(variable));
        }
      }
    }
    footnotes();
  }

  /** Returns the variables of a name. Copies that a macro makes of one stand together. */
  private Collection<List<Var>> variables(String name) {
    List<Var> written = solution.program().variables().stream()
        .filter(variable -> variable.origin().written() && variable.kind() != Var.Kind.CONTINUATION && !variable.isExternal()).toList();
    Map<Position, List<Var>> found = written.stream().filter(variable -> variable.name().equals(name))
        .collect(Collectors.groupingBy(variable -> variable.origin().span().position(), TreeMap::new, Collectors.toList()));
    if (found.isEmpty()) {
      throw CommandException.usage("the program has no variable '" + name + "'" + Parser.suggestion(name, Lists.transform(written, Var::name)));
    }
    return found.values();
  }

  private String heading(Var variable) {
    return Text.safeLine(words.holder(variable).label()) + " (" + words.names().place(variable.origin()) + ")";
  }

  /** Prints a row for each context in which {@code key} is bound. */
  private void table(String title, boolean reached, Var key, List<Var> columns) {
    out.print(Style.BOLD, title);
    if (!reached) {
      out.println(" is never reached under " + spec + ".");
      return;
    }
    Set<Context> contexts = new LinkedHashSet<>(bindings(key).keySet());
    columns.forEach(column -> bindings(column).keySet().stream().filter(context -> !context.isEmpty()).forEach(contexts::add));
    out.println(" has " + Text.count(Math.max(1, contexts.size()), "context") + " under " + spec + ":");
    if (contexts.isEmpty()) {
      row(null, columns, 6);
    }
    int width = contexts.stream().limit(MOST_CONTEXTS).mapToInt(context -> Text.width(words.context(context).toString())).max().orElse(0);
    contexts.stream().limit(MOST_CONTEXTS).forEach(context -> row(context, columns, width > WIDEST_LABEL ? 6 : width + 4));
    if (contexts.size() > MOST_CONTEXTS) {
      out.padTo(2).println(Style.FAINT, "and " + Text.number(contexts.size() - MOST_CONTEXTS) + " more");
    }
  }

  private void row(@Nullable Context context, List<Var> columns, int indent) {
    out.padTo(2);
    for (String word : Splitter.on(' ').split(Text.safeLine(words.context(context).toString()))) {
      out.flow(Style.CONTINUATION, word, 2);
    }
    if (columns.isEmpty() || out.column() >= indent) {
      out.println();
    }
    for (Var variable : columns) {
      Map<Context, Collection<Value>> bindings = bindings(variable);
      // The solver keeps no contexts for a variable that is the same in all of them.
      boolean split = context != null && bindings.keySet().stream().anyMatch(key -> !key.isEmpty());
      out.padTo(indent).print(Text.safeLine(variable.name()) + " =");
      values(split ? bindings.getOrDefault(context, List.of()) : solution.values(variable), indent + 2);
    }
  }

  private Map<Context, Collection<Value>> bindings(Var variable) {
    return solution instanceof SolverSolution solved ? solved.bindings(variable) : Map.of();
  }

  private void values(Collection<Value> values, int indent) {
    List<String> labels = words.names().describe(values, spec.domain());
    if (labels.isEmpty()) {
      sawNothing = true;
      out.flow(Style.FAINT, spec.domain() == Domain.NONE ? "no procedure" : "nothing", indent);
    }
    for (int i = 0; i < Math.min(labels.size(), MOST_VALUES); i++) {
      out.print(i > 0 ? "," : "").flow(Style.PROCEDURE, Text.safeLine(labels.get(i)), indent);
    }
    if (labels.size() > MOST_VALUES) {
      out.flow(Style.FAINT, "and " + Text.number(labels.size() - MOST_VALUES) + " more", indent);
    }
    out.println();
  }

  private void footnotes() {
    if (sawNothing && spec.domain() == Domain.NONE && spec.policy() != null) {
      out.paragraph(Style.FAINT, spec + " follows only procedures; " + spec + "+constants follows other values too.", 0);
    }
    solution.notes().forEach(note -> out.paragraph(Style.PLAIN, note, 0));
  }
}
