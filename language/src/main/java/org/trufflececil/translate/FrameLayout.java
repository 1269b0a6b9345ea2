package org.trufflececil.translate;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.variables.BindSlotNodeGen;
import org.trufflececil.nodes.variables.LocalSlot;
import org.trufflececil.nodes.variables.ReadArgumentNode;
import org.trufflececil.nodes.variables.ReadCaptureNode;
import org.trufflececil.nodes.variables.ReadCellNodeGen;
import org.trufflececil.nodes.variables.ReadSlotNodeGen;
import org.trufflececil.nodes.variables.ShareSlotNode;
import org.trufflececil.nodes.variables.WriteCellNodeGen;
import org.trufflececil.nodes.variables.WriteSlotNodeGen;
import org.trufflececil.program.code.Local;
import org.trufflececil.program.code.Routine;

/**
 * Where the variables of one translated routine are: among its arguments, in its closure, or in
 * frame slots. The variables of inlined closures get slots here too.
 */
sealed class FrameLayout permits OpenFrameLayout {
  /** Where a variable is. */
  sealed interface Place {}

  record Argument(int index) implements Place {}

  record Captured(int index) implements Place {}

  record InSlot(LocalSlot slot) implements Place {}

  private final Routine routine;
  private final Map<Local, Place> places = new HashMap<>();
  private final boolean isTraced;
  private int slotCount;

  FrameLayout(Interpreter interpreter, Routine routine) {
    this.routine = routine;
    this.isTraced = interpreter.tooling().isTracing();
    int index = 0;
    if (routine.nesting() != null) {
      for (Local captured : interpreter.codeOf(routine).captures()) {
        places.put(captured, new Captured(places.size()));
      }
      index++;
    }
    for (Local parameter : routine.parameters()) {
      places.put(parameter, new Argument(index++));
    }
  }

  Routine routine() {
    return routine;
  }

  LocalSlot allocate(Local local) {
    LocalSlot slot = slotFor(local);
    places.put(local, new InSlot(slot));
    return slot;
  }

  LocalSlot slotFor(Local local) {
    return new LocalSlot(allocateHidden(), local, local.isShared());
  }

  /** Which of a block's slots are cleared at its end. */
  int[] slotsToClear(int[] slots) {
    return slots;
  }

  /** A slot for a value that has no name. */
  int allocateHidden() {
    return slotCount++;
  }

  FrameDescriptor build() {
    FrameDescriptor.Builder builder = FrameDescriptor.newBuilder(slotCount);
    // An instrument may read every slot of a new frame, as Truffle's compatibility kit does.
    if (!isTraced) {
      builder.defaultValueIllegal();
    }
    builder.addSlots(slotCount, FrameSlotKind.Illegal);
    return builder.info(new LayoutVariables(this)).build();
  }

  boolean isCaptured(Local local) {
    return placeOf(local) instanceof Captured;
  }

  ExpressionNode read(Local local) {
    Place place = placeOf(local);
    if (place instanceof InSlot inSlot) {
      return ReadSlotNodeGen.create(inSlot.slot());
    }
    return local.isShared()
        ? ReadCellNodeGen.create(local.name(), local.span(), capture(local))
        : capture(local);
  }

  ExpressionNode write(Local local, ExpressionNode value) {
    return placeOf(local) instanceof InSlot inSlot
        ? WriteSlotNodeGen.create(inSlot.slot(), value)
        : WriteCellNodeGen.create(capture(local), value);
  }

  /** A variable that is captured early has its cell already, and is only assigned. */
  ExpressionNode bind(Local local, ExpressionNode value) {
    return local.isCapturedEarly()
        ? write(local, value)
        : BindSlotNodeGen.create(((InSlot) placeOf(local)).slot(), value);
  }

  /** What a closure keeps of a variable: its cell if it is shared, and else its value. */
  ExpressionNode capture(Local local) {
    Place place = placeOf(local);
    if (place instanceof InSlot inSlot) {
      return local.isShared()
          ? new ShareSlotNode(inSlot.slot())
          : ReadSlotNodeGen.create(inSlot.slot());
    }
    return place instanceof Captured captured
        ? new ReadCaptureNode(captured.index())
        : new ReadArgumentNode(((Argument) place).index());
  }

  @Nullable Place find(Local local) {
    return places.get(local);
  }

  private Place placeOf(Local local) {
    return requireNonNull(places.get(local));
  }
}
