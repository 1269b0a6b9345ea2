package org.trufflececil.check.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.program.Declaration;
import org.trufflececil.program.Edge;
import org.trufflececil.program.Scope;
import org.trufflececil.syntax.tree.Decl;
import org.trufflececil.syntax.tree.Privacy;

/**
 * One declared step of subtyping: a class whose arguments match {@code pattern} is a subtype of
 * {@code supertype}, if the conditions hold.
 */
public record SubtypeLink(
    List<Type.Variable> variables,
    List<Type> pattern,
    Type supertype,
    List<Requirement> conditions,
    Declaration declaration) {

  static SubtypeLink of(Edge edge, Schemes schemes) {
    Declaration declaration = edge.declaration();
    Scheme scheme = schemes.of(declaration);
    Type supertype = scheme.reader().readTarget(edge.relation());
    if (declaration.syntax() instanceof Decl.Extension extension) {
      List<Type> pattern = scheme.reader().readAll(extension.target().typeArguments());
      return new SubtypeLink(
          scheme.variables(), pattern, supertype, scheme.required(), declaration);
    }
    Set<Type.Variable> own = Types.variablesOf(supertype);
    scheme.explicit().forEach(own::remove);
    return new SubtypeLink(
        scheme.variables(),
        List.<Type>copyOf(scheme.explicit()),
        supertype,
        scheme.required().stream().filter(each -> each.mentions(own::contains)).toList(),
        declaration);
  }

  /** Whether everyone may rely on it: only an extension in a module can be hidden (D 5.2). */
  boolean isPublic() {
    return !(declaration.syntax() instanceof Decl.Extension extension)
        || extension.header().privacy() == Privacy.PUBLIC
        || declaration.scope().kind() != Scope.Kind.MODULE;
  }

  public boolean isVisibleFrom(@Nullable Scope viewer) {
    return isPublic()
        || Visibility.allows(declaration, declaration.syntax().header().privacy(), viewer);
  }

  /** Whether it holds of all arguments, so that following it is mere substitution. */
  boolean isUnconditional() {
    return conditions.isEmpty()
        && matchesAll()
        && !Types.mentions(supertype, type -> variables.contains(type) && !pattern.contains(type));
  }

  /** What a link from a class to itself says of each parameter; null if it says something else. */
  @Nullable List<Variance> declaredVariance() {
    if (!matchesAll() || !isPublic()) {
      return null;
    }
    List<Type> targets = Types.parts(supertype);
    List<Requirement> unexplained = new ArrayList<>(conditions);
    List<Variance> variances = new ArrayList<>();
    for (int index = 0; index < pattern.size(); index++) {
      Type from = pattern.get(index);
      Type to = targets.get(index);
      if (from == to) {
        variances.add(Variance.INVARIANT);
      } else if (!(to instanceof Type.Variable) || pattern.contains(to)) {
        return null;
      } else if (unexplained.remove(new Requirement.Subtype(from, to))) {
        variances.add(Variance.COVARIANT);
      } else if (unexplained.remove(new Requirement.Subtype(to, from))) {
        variances.add(Variance.CONTRAVARIANT);
      } else {
        return null;
      }
    }
    return unexplained.isEmpty() ? variances : null;
  }

  private boolean matchesAll() {
    return variables.containsAll(pattern) && new HashSet<>(pattern).size() == pattern.size();
  }
}
