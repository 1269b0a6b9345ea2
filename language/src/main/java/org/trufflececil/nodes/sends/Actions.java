package org.trufflececil.nodes.sends;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.RunErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.lookup.Plan;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.calls.InvokeNode;
import org.trufflececil.nodes.calls.LocalMethodNode;
import org.trufflececil.nodes.closures.EvalNode;
import org.trufflececil.nodes.objects.FieldActions;
import org.trufflececil.nodes.primitives.PrimitiveNode;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.FieldDef;
import org.trufflececil.program.Implementation;
import org.trufflececil.program.Method;
import org.trufflececil.program.code.Contract;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.Layout;

/**
 * Builds the nodes that carry out plans.
 *
 * @param sender the method that resends, or null for an ordinary send
 * @param receiver the layout of the first argument, where a guard has made it known
 */
record Actions(Selector selector, @Nullable Method sender, @Nullable Layout receiver) {
  ActionNode of(Plan plan) {
    if (plan instanceof Plan.Run run) {
      return withContracts(run.method(), implementationOf(run.method()));
    }
    return plan instanceof Plan.Test test
        ? new PredicateTestNode(test, this)
        : new LookupFailureNode(selector, sender, plan);
  }

  /** A value that is equal for two plans and their receivers only if one action serves both. */
  Object identityOf(Plan plan) {
    if (!(plan instanceof Plan.Run run)) {
      return receiver == null ? plan : List.of(plan, receiver);
    }
    FieldDef field = fieldOf(run.method());
    return field != null && !field.isShared() && receiver != null && receiver.hasSlots()
        ? List.of(run.method(), receiver.slotOf(field))
        : run.method();
  }

  /** The field that a method reads or writes, if it is an accessor. */
  static @Nullable FieldDef fieldOf(Method method) {
    if (method.implementation() instanceof Implementation.Getter getter) {
      return getter.field();
    }
    return method.implementation() instanceof Implementation.Setter setter ? setter.field() : null;
  }

  /** The routine that does all of a plan's work, if there is one. */
  @Nullable Routine plainRoutineOf(Plan plan) {
    if (plan instanceof Plan.Run run
        && run.method().implementation() instanceof Implementation.Written
        && contractsOf(run.method()).isEmpty()) {
      Routine body = requireNonNull(run.method().declaration().code().body());
      return body.nesting() == null ? body : null;
    }
    return null;
  }

  private ActionNode implementationOf(Method method) {
    Interpreter interpreter = selector.interpreter();
    Implementation implementation = method.implementation();
    if (implementation instanceof Implementation.Getter getter) {
      return FieldActions.reader(interpreter, getter.field(), receiver);
    } else if (implementation instanceof Implementation.Setter setter) {
      return FieldActions.writer(interpreter, setter.field(), receiver);
    } else if (implementation instanceof Implementation.Primitive primitive) {
      return primitive(method, primitive);
    } else if (implementation instanceof Implementation.Eval) {
      return new EvalNode(selector);
    }
    Routine body = requireNonNull(method.declaration().code().body());
    return body.nesting() == null
        ? new InvokeNode(interpreter, body)
        : new LocalMethodNode(interpreter.codeOf(body), new InvokeNode(interpreter, body));
  }

  private ActionNode primitive(Method method, Implementation.Primitive primitive) {
    Span declared = method.declaration().heading();
    if (primitive.name() == null) {
      return new FailureNode(
          ErrorKind.NAME_ERROR,
          RunErrors.foreignPrimitive(method.frameName(), primitive.languages(), declared));
    }
    if (selector.interpreter().translator().primitive(primitive.name())
            instanceof PrimitiveNode node
        && node.arity() == selector.arity()) {
      node.serve(method.function().name());
      return node;
    }
    return new FailureNode(
        ErrorKind.NAME_ERROR,
        RunErrors.unknownPrimitive(primitive.name(), selector.arity(), declared));
  }

  private ActionNode withContracts(Method method, ActionNode implementation) {
    ActionNode action = implementation;
    for (Contract contract : contractsOf(method)) {
      action = new ContractNode(selector.interpreter(), method, contract, action);
    }
    return action;
  }

  /** The method's own contract, then its function's, which a resend is already inside. */
  private List<Contract> contractsOf(Method method) {
    if (!selector.interpreter().context().settings().checksContracts()) {
      return List.of();
    }
    Set<Declaration> declarations = new LinkedHashSet<>(List.of(method.declaration()));
    if (method.function().declaration() instanceof Declaration function) {
      declarations.remove(function);
      if (sender == null) {
        declarations.add(function);
      }
    }
    List<Contract> contracts = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (!declaration.syntax().header().pragmas().isEmpty()
          && declaration.code().contract() instanceof Contract contract) {
        contracts.add(contract);
      }
    }
    return contracts;
  }
}
