package org.trufflececil.builtins;

import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.nodes.control.LoopPrimitive;

/** The names by which {@code prim java: "name"} finds a primitive. */
public final class Primitives {
  private Primitives() {}

  /** A new node for the primitive of this name, or null if there is none. */
  public static @Nullable ActionNode create(String name) {
    return (ActionNode) ofObjects(name);
  }

  /** With any narrower result type, the JVM's verifier would load every class named here. */
  private static @Nullable Object ofObjects(String name) {
    return switch (name) {
      case LoopPrimitive.NAME -> new LoopPrimitive();
      case "identical" -> ObjectPrimitivesFactory.IdenticalNodeGen.create(true);
      case "not_identical" -> ObjectPrimitivesFactory.IdenticalNodeGen.create(false);
      case "identity_hash" -> ObjectPrimitivesFactory.HashNodeGen.create(null);
      case "default_hash" -> ObjectPrimitivesFactory.HashNodeGen.create(new OwnEqualities());
      case "class_name" -> ObjectPrimitivesFactory.ClassNameNodeGen.create();
      case "perform" -> ObjectPrimitivesFactory.PerformNodeGen.create();

      case "closure_admits" -> new ClosurePrimitives.Admits();
      case "closure_eval" -> new ClosurePrimitives.Eval();
      case "raise" -> new ClosurePrimitives.Raise();
      case "catching" -> new ClosurePrimitives.Catching();
      case "unwind_protect" -> new ClosurePrimitives.UnwindProtect();
      default -> ofNumbers(name);
    };
  }

  private static @Nullable Object ofNumbers(String name) {
    return switch (name) {
      case "num_equal" -> NumberPrimitivesFactory.EqualNodeGen.create();
      case "num_not_equal" -> NumberPrimitivesFactory.NotEqualNodeGen.create();
      case "num_less" -> NumberPrimitivesFactory.LessNodeGen.create();
      case "num_at_most" -> NumberPrimitivesFactory.AtMostNodeGen.create();
      case "num_greater" -> NumberPrimitivesFactory.GreaterNodeGen.create();
      case "num_at_least" -> NumberPrimitivesFactory.AtLeastNodeGen.create();
      case "as_single" -> NumberPrimitivesFactory.AsSingleNodeGen.create();
      case "as_int" -> NumberPrimitivesFactory.AsIntNodeGen.create();

      case "int_add" -> IntegerPrimitivesFactory.AddNodeGen.create();
      case "int_subtract" -> IntegerPrimitivesFactory.SubtractNodeGen.create();
      case "int_multiply" -> IntegerPrimitivesFactory.MultiplyNodeGen.create();
      case "int_divide" -> IntegerPrimitivesFactory.DivideNodeGen.create();
      case "int_modulo" -> IntegerPrimitivesFactory.ModuloNodeGen.create();
      case "int_remainder" -> IntegerPrimitivesFactory.RemainderNodeGen.create();
      case "int_power" -> IntegerPrimitivesFactory.PowerNodeGen.create();
      case "int_negate" -> IntegerPrimitivesFactory.NegateNodeGen.create();

      case "int_and" -> BitPrimitivesFactory.AndNodeGen.create();
      case "int_or" -> BitPrimitivesFactory.OrNodeGen.create();
      case "int_xor" -> BitPrimitivesFactory.XorNodeGen.create();
      case "int_shift_left" -> BitPrimitivesFactory.ShiftLeftNodeGen.create();
      case "int_shift_right" -> BitPrimitivesFactory.ShiftRightNodeGen.create();
      case "int_bit_length" -> BitPrimitivesFactory.BitLengthNodeGen.create();
      case "split_mix" -> BitPrimitivesFactory.SplitMixNodeGen.create();

      case "float_add" -> FloatPrimitivesFactory.AddNodeGen.create();
      case "float_subtract" -> FloatPrimitivesFactory.SubtractNodeGen.create();
      case "float_multiply" -> FloatPrimitivesFactory.MultiplyNodeGen.create();
      case "float_divide" -> FloatPrimitivesFactory.DivideNodeGen.create();
      case "float_modulo" -> FloatPrimitivesFactory.ModuloNodeGen.create();
      case "float_power" -> FloatPrimitivesFactory.PowerNodeGen.create();
      case "float_negate" -> FloatPrimitivesFactory.NegateNodeGen.create();
      case "as_double" -> FloatPrimitivesFactory.AsDoubleNodeGen.create();
      case "sqrt" -> FloatPrimitivesFactory.SqrtNodeGen.create();
      case "sin" -> FloatPrimitivesFactory.SinNodeGen.create();
      case "cos" -> FloatPrimitivesFactory.CosNodeGen.create();
      case "tan" -> FloatPrimitivesFactory.TanNodeGen.create();
      case "atan2" -> FloatPrimitivesFactory.Atan2NodeGen.create();
      case "exp" -> FloatPrimitivesFactory.ExpNodeGen.create();
      case "log" -> FloatPrimitivesFactory.LogNodeGen.create();

      case "int_digits" -> NumeralPrimitivesFactory.IntegerDigitsNodeGen.create();
      case "float_digits" -> NumeralPrimitivesFactory.FloatDigitsNodeGen.create();
      case "fixed" -> NumeralPrimitivesFactory.FixedNodeGen.create();
      case "parse_int" -> NumeralPrimitivesFactory.ParseIntegerNodeGen.create();
      case "parse_float" -> NumeralPrimitivesFactory.ParseFloatNodeGen.create();
      default -> ofCollections(name);
    };
  }

  private static @Nullable Object ofCollections(String name) {
    return switch (name) {
      case "char_code" -> CharPrimitivesFactory.CodeNodeGen.create();
      case "char_from_code" -> CharPrimitivesFactory.FromCodeNodeGen.create();
      case "char_is_letter" -> CharPrimitivesFactory.IsLetterNodeGen.create();
      case "char_is_space" -> CharPrimitivesFactory.IsSpaceNodeGen.create();
      case "char_to_upper_case" -> CharPrimitivesFactory.ToUpperCaseNodeGen.create();
      case "char_to_lower_case" -> CharPrimitivesFactory.ToLowerCaseNodeGen.create();
      case "char_as_string" -> CharPrimitivesFactory.AsStringNodeGen.create();
      case "char_literal" -> CharPrimitivesFactory.LiteralNodeGen.create();

      case "string_length" -> StringPrimitivesFactory.LengthNodeGen.create();
      case "string_fetch" -> StringPrimitivesFactory.FetchNodeGen.create();
      case "string_concatenate" -> StringPrimitivesFactory.ConcatenateNodeGen.create();
      case "string_less" -> StringPrimitivesFactory.LessNodeGen.create();
      case "string_copy_from" -> StringPrimitivesFactory.CopyFromNodeGen.create();
      case "string_search" -> StringPrimitivesFactory.SearchNodeGen.create();
      case "string_repeat" -> StringPrimitivesFactory.RepeatNodeGen.create();
      case "string_to_upper_case" -> StringPrimitivesFactory.ToUpperCaseNodeGen.create();
      case "string_to_lower_case" -> StringPrimitivesFactory.ToLowerCaseNodeGen.create();
      case "string_literal" -> StringPrimitivesFactory.LiteralNodeGen.create();

      case "checked_index" -> IndexedPrimitivesFactory.CheckedIndexNodeGen.create();
      case "range_length" -> IndexedPrimitivesFactory.RangeLengthNodeGen.create();

      case "vector_blank" -> VectorPrimitivesFactory.BlankNodeGen.create();
      case "vector_filled" -> VectorPrimitivesFactory.FilledNodeGen.create();
      case "vector_length" -> VectorPrimitivesFactory.LengthNodeGen.create();
      case "vector_fetch" -> VectorPrimitivesFactory.FetchNodeGen.create();
      case "vector_store" -> VectorPrimitivesFactory.StoreNodeGen.create();
      case "vector_window" -> VectorPrimitivesFactory.WindowNodeGen.create();
      case "vector_do_unrolled" -> ClosurePrimitivesFactory.DoUnrolledNodeGen.create();
      case "vector_frozen" -> VectorPrimitivesFactory.FrozenNodeGen.create();
      case "vector_release" -> VectorPrimitivesFactory.ReleaseNodeGen.create();
      default -> ofTheOutside(name);
    };
  }

  private static @Nullable Object ofTheOutside(String name) {
    return switch (name) {
      case "stream_open" -> StreamPrimitivesFactory.OpenNodeGen.create();
      case "stream_close" -> StreamPrimitivesFactory.CloseNodeGen.create();
      case "stream_write" -> StreamPrimitivesFactory.WriteNodeGen.create();
      case "stream_flush" -> StreamPrimitivesFactory.FlushNodeGen.create();
      case "stream_at_end" -> StreamPrimitivesFactory.AtEndNodeGen.create();
      case "stream_read_line" -> StreamPrimitivesFactory.ReadLineNodeGen.create();
      case "stream_read_all" -> StreamPrimitivesFactory.ReadAllNodeGen.create();
      case "file_exists" -> StreamPrimitivesFactory.FileExistsNodeGen.create();
      case "file_delete" -> StreamPrimitivesFactory.DeleteFileNodeGen.create();

      case "arguments" -> SystemPrimitivesFactory.ArgumentsNodeGen.create();
      case "environment" -> SystemPrimitivesFactory.EnvironmentNodeGen.create();
      case "exit" -> SystemPrimitivesFactory.ExitNodeGen.create();
      case "clock_ns" -> SystemPrimitivesFactory.ClockNodeGen.create();
      case "cpu_time" -> SystemPrimitivesFactory.CpuTimeNodeGen.create();
      default -> ForeignPrimitives.create(name);
    };
  }
}
