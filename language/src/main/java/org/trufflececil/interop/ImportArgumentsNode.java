package org.trufflececil.interop;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import org.trufflececil.runtime.VoidValue;

/** Converts a fixed number of arguments from outside. Missing ones are {@code void}. */
public final class ImportArgumentsNode extends Node {
  @Children private final ImportNode[] imports;

  public ImportArgumentsNode(int count) {
    imports = new ImportNode[count];
    Arrays.setAll(imports, position -> ImportNode.create());
  }

  @ExplodeLoop
  public Object[] execute(Object[] arguments) {
    Object[] values = new Object[imports.length];
    for (int position = 0; position < values.length; position++) {
      values[position] =
          position < arguments.length
              ? imports[position].execute(arguments[position])
              : VoidValue.INSTANCE;
    }
    return values;
  }
}
