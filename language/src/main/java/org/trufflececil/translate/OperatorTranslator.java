package org.trufflececil.translate;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.operators.ArithmeticNodesFactory;
import org.trufflececil.nodes.operators.BitNodesFactory;
import org.trufflececil.nodes.operators.ComparisonNodesFactory;
import org.trufflececil.nodes.operators.NotNode;
import org.trufflececil.nodes.operators.OperatorNode;
import org.trufflececil.nodes.sends.Selector;
import org.trufflececil.program.code.Term;

/** Gives one send of a library operator the node that can do it unboxed. */
record OperatorTranslator(TermTranslator terms, Term.Send send) {
  private static final Set<String> BINARY =
      Set.of(
          "+", "-", "*", "/", "%", "<", "<=", ">", ">=", "=", "!=", "&", "|", "bit_and", "bit_or",
          "bit_xor", "<<", ">>");

  /** The operator's node, or null if it has none. */
  @Nullable ExpressionNode translate() {
    String name = send.function().name().text();
    int arity = send.arguments().size();
    if (!(arity == 1 ? name.equals("not") : arity == 2 && BINARY.contains(name))) {
      return null;
    }
    Selector selector = SendTranslator.selectorOf(terms, send);
    Operands operands = Operands.of(terms);
    ExpressionNode left = terms.translate(send.arguments().get(0));
    if (arity == 1) {
      return new NotNode(selector.guardFor(operands.booleanAndClosures(0)), selector, left)
          .as(ExpressionNode.Role.CALL);
    }
    OperatorNode.Operation operation =
        new OperatorNode.Operation(
            selector,
            selector.guardFor(operands.longsAndClosures(2, 0)),
            selector.guardFor(operands.twoDoubles()),
            selector.guardFor(operands.twoBooleans()));
    return binary(name, operation, left, terms.translate(send.arguments().get(1)))
        .as(ExpressionNode.Role.CALL);
  }

  private static ExpressionNode binary(
      String name, OperatorNode.Operation operation, ExpressionNode left, ExpressionNode right) {
    return switch (name) {
      case "+" -> ArithmeticNodesFactory.AddNodeGen.create(operation, left, right);
      case "-" -> ArithmeticNodesFactory.SubtractNodeGen.create(operation, left, right);
      case "*" -> ArithmeticNodesFactory.MultiplyNodeGen.create(operation, left, right);
      case "/" -> ArithmeticNodesFactory.DivideNodeGen.create(operation, left, right);
      case "%" -> ArithmeticNodesFactory.ModuloNodeGen.create(operation, left, right);
      case "<" -> ComparisonNodesFactory.LessNodeGen.create(operation, left, right);
      case "<=" -> ComparisonNodesFactory.AtMostNodeGen.create(operation, left, right);
      case ">" -> ComparisonNodesFactory.GreaterNodeGen.create(operation, left, right);
      case ">=" -> ComparisonNodesFactory.AtLeastNodeGen.create(operation, left, right);
      case "=" -> ComparisonNodesFactory.EqualNodeGen.create(operation, left, right);
      case "!=" -> ComparisonNodesFactory.UnequalNodeGen.create(operation, left, right);
      case "&" -> BitNodesFactory.AndNodeGen.create(operation, left, right);
      case "|" -> BitNodesFactory.OrNodeGen.create(operation, left, right);
      case "bit_and" -> BitNodesFactory.BitAndNodeGen.create(operation, left, right);
      case "bit_or" -> BitNodesFactory.BitOrNodeGen.create(operation, left, right);
      case "bit_xor" -> BitNodesFactory.BitXorNodeGen.create(operation, left, right);
      case "<<" -> BitNodesFactory.ShiftLeftNodeGen.create(operation, left, right);
      case ">>" -> BitNodesFactory.ShiftRightNodeGen.create(operation, left, right);
      default -> throw new IllegalArgumentException(name);
    };
  }
}
