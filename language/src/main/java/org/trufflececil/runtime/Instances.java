package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import org.jspecify.annotations.Nullable;

/**
 * The sizes of {@link Instance}, and access to their fields by number. With a constant number each
 * switch folds to one load or store.
 */
final class Instances {
  private static class Two extends Instance {
    @Nullable Object reference0;
    long bits0;
    @Nullable Object reference1;
    long bits1;

    Two(Layout layout) {
      super(layout);
    }
  }

  private static class Three extends Two {
    @Nullable Object reference2;
    long bits2;

    Three(Layout layout) {
      super(layout);
    }
  }

  private static class Four extends Three {
    @Nullable Object reference3;
    long bits3;

    Four(Layout layout) {
      super(layout);
    }
  }

  private static class Six extends Four {
    @Nullable Object reference4;
    long bits4;
    @Nullable Object reference5;
    long bits5;

    Six(Layout layout) {
      super(layout);
    }
  }

  private static class Eight extends Six {
    @Nullable Object reference6;
    long bits6;
    @Nullable Object reference7;
    long bits7;

    Eight(Layout layout) {
      super(layout);
    }
  }

  private static final class Twelve extends Eight {
    @Nullable Object reference8;
    long bits8;
    @Nullable Object reference9;
    long bits9;
    @Nullable Object reference10;
    long bits10;
    @Nullable Object reference11;
    long bits11;

    Twelve(Layout layout) {
      super(layout);
    }
  }

  private Instances() {}

  /** How many fields fit in the smallest object that takes {@code fields}, or in the largest. */
  static int roomFor(int fields) {
    return switch (fields) {
      case 0, 3, 4 -> fields;
      case 1, 2 -> 2;
      case 5, 6 -> 6;
      case 7, 8 -> 8;
      default -> 12;
    };
  }

  static Instance allocate(Layout layout, int room) {
    return switch (room) {
      case 0 -> new Instance(layout);
      case 2 -> new Two(layout);
      case 3 -> new Three(layout);
      case 4 -> new Four(layout);
      case 6 -> new Six(layout);
      case 8 -> new Eight(layout);
      default -> new Twelve(layout);
    };
  }

  static @Nullable Object reference(Instance object, int index) {
    return switch (index) {
      case 0 -> ((Two) object).reference0;
      case 1 -> ((Two) object).reference1;
      case 2 -> ((Three) object).reference2;
      case 3 -> ((Four) object).reference3;
      case 4 -> ((Six) object).reference4;
      case 5 -> ((Six) object).reference5;
      case 6 -> ((Eight) object).reference6;
      case 7 -> ((Eight) object).reference7;
      case 8 -> ((Twelve) object).reference8;
      case 9 -> ((Twelve) object).reference9;
      case 10 -> ((Twelve) object).reference10;
      case 11 -> ((Twelve) object).reference11;
      default -> throw CompilerDirectives.shouldNotReachHere();
    };
  }

  static void setReference(Instance object, int index, @Nullable Object value) {
    switch (index) {
      case 0 -> ((Two) object).reference0 = value;
      case 1 -> ((Two) object).reference1 = value;
      case 2 -> ((Three) object).reference2 = value;
      case 3 -> ((Four) object).reference3 = value;
      case 4 -> ((Six) object).reference4 = value;
      case 5 -> ((Six) object).reference5 = value;
      case 6 -> ((Eight) object).reference6 = value;
      case 7 -> ((Eight) object).reference7 = value;
      case 8 -> ((Twelve) object).reference8 = value;
      case 9 -> ((Twelve) object).reference9 = value;
      case 10 -> ((Twelve) object).reference10 = value;
      case 11 -> ((Twelve) object).reference11 = value;
      default -> throw CompilerDirectives.shouldNotReachHere();
    }
  }

  static long bits(Instance object, int index) {
    return switch (index) {
      case 0 -> ((Two) object).bits0;
      case 1 -> ((Two) object).bits1;
      case 2 -> ((Three) object).bits2;
      case 3 -> ((Four) object).bits3;
      case 4 -> ((Six) object).bits4;
      case 5 -> ((Six) object).bits5;
      case 6 -> ((Eight) object).bits6;
      case 7 -> ((Eight) object).bits7;
      case 8 -> ((Twelve) object).bits8;
      case 9 -> ((Twelve) object).bits9;
      case 10 -> ((Twelve) object).bits10;
      case 11 -> ((Twelve) object).bits11;
      default -> throw CompilerDirectives.shouldNotReachHere();
    };
  }

  static void setBits(Instance object, int index, long value) {
    switch (index) {
      case 0 -> ((Two) object).bits0 = value;
      case 1 -> ((Two) object).bits1 = value;
      case 2 -> ((Three) object).bits2 = value;
      case 3 -> ((Four) object).bits3 = value;
      case 4 -> ((Six) object).bits4 = value;
      case 5 -> ((Six) object).bits5 = value;
      case 6 -> ((Eight) object).bits6 = value;
      case 7 -> ((Eight) object).bits7 = value;
      case 8 -> ((Twelve) object).bits8 = value;
      case 9 -> ((Twelve) object).bits9 = value;
      case 10 -> ((Twelve) object).bits10 = value;
      case 11 -> ((Twelve) object).bits11 = value;
      default -> throw CompilerDirectives.shouldNotReachHere();
    }
  }
}
