package org.trufflececil.interop;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trufflececil.program.ClassDef;
import org.trufflececil.program.FieldDef;
import org.trufflececil.program.Scope;
import org.trufflececil.runtime.GuestObject;
import org.trufflececil.runtime.Layout;
import org.trufflececil.syntax.tree.Name;

/** The members of the values of one layout. */
final class Members {
  private final Border border;
  private final Layout layout;
  private final Map<String, ObjectMember> byName = new HashMap<>();

  Members(Border border, Layout layout) {
    this.border = border;
    this.layout = layout;
  }

  @TruffleBoundary
  ObjectMember named(String name) {
    ObjectMember member = byName.get(name);
    if (member == null || !Assumption.isValidAssumption(member.assumptions())) {
      member = find(name);
      byName.put(name, member);
    }
    return member;
  }

  /** The names of an object's fields. Tools, which ask for all, get the private and unset too. */
  @TruffleBoundary
  Listing names(GuestObject object, boolean includeAll) {
    return new Listing(
        fieldsOf(object).stream()
            .filter(field -> includeAll || (field.isPublic() && field.isReadable(object)))
            .map(ObjectMember::name)
            .toArray());
  }

  List<ObjectMember> fieldsOf(GuestObject object) {
    return fields().stream()
        .sorted(Comparator.comparingInt(field -> field.declaration().ordinal()))
        .map(FieldDef::name)
        .distinct()
        .map(this::named)
        .filter(member -> member.isFieldOf(object))
        .toList();
  }

  /** Those of the nearest classes come first, and those of predicate classes last. */
  private Set<FieldDef> fields() {
    Set<FieldDef> fields = new LinkedHashSet<>();
    if (layout.hasSlots()) {
      layout.classDef().ancestors().forEach(ancestor -> fields.addAll(ancestor.ownFields()));
      fields.addAll(layout.classDef().storedFields());
    }
    return fields;
  }

  private ObjectMember find(String name) {
    Overloads messages = overloads(name);
    boolean isPublic = messages.withArity(1) != null;
    FieldAccess field =
        fields().stream()
            .filter(each -> each.name().equals(name))
            .filter(each -> isPublic || !each.declaration().isLibrary())
            .findFirst()
            .map(each -> FieldAccess.of(border, layout, each))
            .orElse(null);
    return new ObjectMember(name, field, messages, overloads("set_" + name));
  }

  /** An object brings along the public functions of its classes' modules, imported or not. */
  private Overloads overloads(String text) {
    Set<Scope> homes = new LinkedHashSet<>(List.of(border.context().program().global()));
    for (ClassDef ancestor : layout.classDef().ancestors()) {
      Scope scope = ancestor.declaration().scope();
      if (scope.kind() == Scope.Kind.MODULE && !scope.isLibrary()) {
        homes.add(scope);
      }
    }
    List<Name> spellings = homes.stream().map(home -> Bindings.nameIn(home, text)).toList();
    return Overloads.find(border, spellings, layout.classDef());
  }
}
