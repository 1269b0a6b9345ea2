package org.trufflececil.builtins;

import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ActionNode;

/** The primitives on values of Java and other languages, by name. */
public final class ForeignPrimitives {
  private ForeignPrimitives() {}

  /** The action of {@code eval} on a foreign function. */
  public static ActionNode call(int argumentCount) {
    return new ForeignObjectPrimitives.Call(argumentCount);
  }

  static @Nullable Object create(String name) {
    return switch (name) {
      case "polyglot_eval" -> PolyglotPrimitivesFactory.EvalNodeGen.create();
      case "polyglot_bindings" -> new PolyglotPrimitives.SharedBindings();
      case "java_type" -> PolyglotPrimitivesFactory.JavaTypeNodeGen.create();
      case "foreign_has_member" -> new ForeignObjectPrimitives.HasMember();
      case "foreign_member_names" -> new ForeignObjectPrimitives.MemberNames();
      case "foreign_member" -> new ForeignObjectPrimitives.ReadMember();
      case "foreign_set_member" -> new ForeignObjectPrimitives.WriteMember();
      case "foreign_invoke" -> new ForeignObjectPrimitives.Invoke();
      case "foreign_new" -> new ForeignObjectPrimitives.Instantiate();
      case "foreign_is_instance" -> new ForeignObjectPrimitives.IsInstance();
      case "foreign_display" -> new ForeignObjectPrimitives.Show();
      case "foreign_message" -> new ForeignObjectPrimitives.Message();
      case "foreign_throw" -> new ForeignObjectPrimitives.Throw();
      case "foreign_array_length" -> new ForeignCollectionPrimitives.ArrayLength();
      case "foreign_array_fetch" -> new ForeignCollectionPrimitives.ArrayFetch();
      case "foreign_array_store" -> new ForeignCollectionPrimitives.ArrayStore();
      case "foreign_array_remove" -> new ForeignCollectionPrimitives.ArrayRemove();
      case "foreign_table_length" -> new ForeignCollectionPrimitives.TableLength();
      case "foreign_table_includes" -> new ForeignCollectionPrimitives.TableIncludes();
      case "foreign_table_fetch" -> new ForeignCollectionPrimitives.TableFetch();
      case "foreign_table_store" -> new ForeignCollectionPrimitives.TableStore();
      case "foreign_table_remove" -> new ForeignCollectionPrimitives.TableRemove();
      case "foreign_entries" -> new ForeignIterationPrimitives.Entries();
      case "foreign_iterator" -> new ForeignIterationPrimitives.Elements();
      case "foreign_has_next" -> new ForeignIterationPrimitives.HasNext();
      case "foreign_next" -> new ForeignIterationPrimitives.Next();
      case "foreign_progress" -> ForeignIterationPrimitivesFactory.ProgressNodeGen.create();
      default -> null;
    };
  }
}
