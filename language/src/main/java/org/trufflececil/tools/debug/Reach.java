package org.trufflececil.tools.debug;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.program.Scope;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;
import org.trufflececil.program.code.Term;

/**
 * What the names at one point of a routine can mean. It is read off the resolved code, so it costs
 * running code nothing, and is the same however that code was translated.
 */
final class Reach {
  /** A body, or an inlined closure, with its formals and the variables declared so far. */
  record Block(Span span, List<Local> locals) {}

  private final Span place;
  private final boolean isEntering;
  private final List<Block> blocks = new ArrayList<>();
  private Scope scope;
  private @Nullable Term term;

  Reach(Routine routine, Span place, boolean isEntering) {
    this.place = place;
    this.isEntering = isEntering;
    this.scope = routine.scope();
    Block body = open(routine.span(), routine.parameters());
    if (!search(statementsOf(routine.body()), body) && isEntering) {
      body.locals().retainAll(routine.parameters());
      scope = routine.scope();
    }
  }

  /** The blocks around the point, from the routine's own body inwards. */
  List<Block> blocks() {
    return blocks;
  }

  /** Where the names that are not local are looked up. */
  Scope scope() {
    return scope;
  }

  /** The term at the point; null if the point is the routine as a whole. */
  @Nullable Term term() {
    return term;
  }

  private Block open(Span span, List<Local> formals) {
    blocks.add(new Block(span, new ArrayList<>(formals)));
    return blocks.getLast();
  }

  private boolean search(List<Term> statements, Block block) {
    for (Term statement : statements) {
      boolean isFound = search(statement);
      boolean hasRun = !isFound || (term == statement && !isEntering);
      if (hasRun && statement instanceof Term.BindLocal bind) {
        block.locals().add(bind.local());
        // A local method shows the scope of the Cecil body that declares it.
        scope = bind.local().kind() == Local.Kind.METHOD ? scopeOf(bind) : scope;
      }
      if (isFound) {
        return true;
      }
    }
    return false;
  }

  private boolean search(Term candidate) {
    Scope around = scope;
    int depth = blocks.size();
    scope = scopeOf(candidate);
    boolean isFound;
    if (candidate instanceof Term.Sequence sequence) {
      isFound = search(sequence.terms(), open(sequence.span(), List.of()));
    } else if (candidate.span().equals(place)) {
      term = candidate;
      isFound = true;
    } else if (candidate instanceof Term.MakeClosure(Routine closure, Span span)) {
      isFound = search(statementsOf(closure.body()), open(span, closure.parameters()));
    } else {
      isFound = operandsOf(candidate).stream().anyMatch(this::search);
    }
    if (!isFound) {
      scope = around;
      blocks.subList(depth, blocks.size()).clear();
    }
    return isFound;
  }

  private Scope scopeOf(Term known) {
    return switch (known) {
      case Term.Send send -> send.scope();
      case Term.ReadGlobal read -> read.scope();
      case Term.WriteGlobal write -> write.scope();
      case Term.New object -> object.scope();
      case Term.MakeVector vector -> vector.scope();
      case Term.MakeClosure closure -> closure.routine().scope();
      case Term.Publish publish -> scopeOf(publish.closure());
      case Term.BindLocal bind -> scopeOf(bind.value());
      case Term.InitializeGlobal let -> let.variable().declaration().scope();
      case Term.InitializeObject object -> object.declaration().scope();
      default -> scope;
    };
  }

  private static List<Term> statementsOf(Term body) {
    return body instanceof Term.Sequence sequence ? sequence.terms() : List.of(body);
  }

  private static List<Term> operandsOf(Term whole) {
    return switch (whole) {
      case Term.Send send -> send.arguments();
      case Term.Resend resend -> resend.arguments();
      case Term.MakeVector vector -> vector.elements();
      case Term.New object -> valuesOf(object.initializers());
      case Term.InitializeObject object -> valuesOf(object.initializers());
      case Term.InitializeGlobal let -> List.of(let.value());
      case Term.BindLocal bind -> List.of(bind.value());
      case Term.WriteLocal write -> List.of(write.value());
      case Term.WriteGlobal write -> List.of(write.value());
      case Term.Return exit -> List.of(exit.value());
      default -> List.of();
    };
  }

  private static List<Term> valuesOf(List<Term.Initializer> initializers) {
    return initializers.stream().map(Term.Initializer::value).toList();
  }
}
