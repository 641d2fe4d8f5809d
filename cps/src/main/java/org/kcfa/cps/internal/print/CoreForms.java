package org.kcfa.cps.internal.print;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.kcfa.cps.internal.primitives.Primitives;
import org.kcfa.cps.internal.print.Form.Shape;
import org.kcfa.reader.internal.core.Binding;
import org.kcfa.reader.internal.core.Datum;
import org.kcfa.reader.internal.core.Expr;
import org.kcfa.reader.internal.core.Origin;

/** Forms for core Scheme. */
final class CoreForms {
  private final Map<Binding, Name> names = new HashMap<>();

  /** Returns a variable that the source does not have. */
  Binding invent(Name.Kind kind, String stem, Origin origin) {
    Binding binding = new Binding(stem, origin, false);
    names.put(binding, new Name(kind, stem));
    return binding;
  }

  private Name name(Binding binding) {
    return names.computeIfAbsent(binding, unused -> new Name(Name.Kind.GIVEN, binding.name()));
  }

  Form use(Binding binding) {
    Name name = name(binding);
    return Form.use(name)
        .as(name.kind == Name.Kind.GIVEN ? Role.VARIABLE : Role.TEMPORARY, null, binding.origin());
  }

  Form binder(Binding binding) {
    return use(binding).binding();
  }

  List<Form> binders(List<Binding> bindings) {
    return new ArrayList<>(Lists.transform(bindings, this::binder));
  }

  /** Returns a form with the variables that a body declares in scope from its start. */
  Form declaring(Expr.Body body, Form form) {
    List<Name> declared = new ArrayList<>(Lists.transform(body.declared(), this::name));
    declared.addAll(form.boundBefore);
    form.boundBefore = declared;
    return form;
  }

  /** Returns the forms of an expression that stands where a body may. */
  List<Form> body(Expr expression) {
    if (!(expression instanceof Expr.Body body) || body.forms().isEmpty()) {
      return List.of(expression(expression));
    }
    List<Form> forms = new ArrayList<>(Lists.transform(body.forms(), this::expression));
    declaring(body, forms.get(0));
    return forms;
  }

  Form expression(Expr expression) {
    return expression(expression, this::expression);
  }

  /** Returns the form of an expression, with its operands as a function gives them. */
  Form expression(Expr expression, Function<Expr, Form> operand) {
    if (expression instanceof Expr.Constant constant) {
      return Forms.literal(constant.value());
    } else if (expression instanceof Expr.Reference reference) {
      return use(reference.binding());
    } else if (expression instanceof Expr.Builtin builtin) {
      return Form.builtIn(builtin.name());
    } else if (expression instanceof Expr.External external) {
      return Form.builtIn(external.name());
    } else if (expression instanceof Expr.Assign assign) {
      return Forms.assign(use(assign.binding()), operand.apply(assign.value()));
    } else if (expression instanceof Expr.Define define) {
      return Forms.define(use(define.binding()), operand.apply(define.value()));
    } else if (expression instanceof Expr.If branch) {
      return Forms.branch(
          operand.apply(branch.test()),
          expression(branch.consequent()),
          expression(branch.alternative()));
    } else if (expression instanceof Expr.Lambda lambda) {
      return procedure(lambda);
    } else if (expression instanceof Expr.Call call) {
      return Form.call(operand.apply(call.operator()))
          .add(Lists.transform(call.operands(), operand::apply));
    } else if (expression instanceof Expr.Let let) {
      return bindings(let, operand).add(body(let.body()));
    } else if (expression instanceof Expr.RecordProcedure record) {
      return Form.call(
          Form.builtIn("%record-procedure"),
          expression(record.descriptor()),
          Forms.literal(new Datum.Sym(record.operation().name())));
    }
    Expr.Body body = (Expr.Body) expression;
    List<Form> forms = new ArrayList<>(Lists.transform(body.forms(), this::expression));
    if (body.declared().isEmpty()) {
      return Forms.sequence(forms);
    }
    return Form.list(Shape.BODY, Form.keyword("let"), declaring(body, Form.call())).add(forms);
  }

  /** Returns a {@code let} to which the body is still to be added. */
  Form bindings(Expr.Let let, Function<Expr, Form> value) {
    Form form = Forms.let();
    for (int i = 0; i < let.bindings().size(); i++) {
      Forms.bind(form, binder(let.bindings().get(i)), value.apply(let.values().get(i)));
    }
    return form;
  }

  private Form procedure(Expr.Lambda lambda) {
    List<Form> clauses = new ArrayList<>();
    for (Expr.Clause clause : lambda.clauses()) {
      Form rest = clause.rest() == null ? null : binder(clause.rest());
      clauses.add(
          Forms.lambda(Forms.parameters(binders(clause.required()), rest))
              .add(body(clause.body())));
    }
    return Forms.procedure(clauses).as(Role.PROCEDURE, null, lambda.origin());
  }

  /** Returns a lambda that takes a continuation too, with each body as a function converts it. */
  Form convertedProcedure(
      Expr.Lambda lambda, Name.Kind naming, BiFunction<Expr, Name, List<Form>> convert) {
    List<Form> clauses = new ArrayList<>();
    for (Expr.Clause clause : lambda.clauses()) {
      Name k = new Name(naming, "k");
      Form rest = clause.rest() == null ? null : binder(clause.rest());
      Form parameters =
          Forms.parameters(
              binders(clause.required()), rest, Forms.continuationVariable(k).binding());
      clauses.add(Forms.lambda(parameters).add(convert.apply(clause.body(), k)));
    }
    return Forms.procedure(clauses).as(Role.PROCEDURE, null, lambda.origin());
  }

  /** Tells whether a call applies a built-in that calls nothing, and so takes no continuation. */
  static boolean appliesPrimitive(Expr.Call call) {
    return call.operator() instanceof Expr.Builtin builtin
        && Primitives.lookup(builtin.name()) != null;
  }
}
