package org.trufflececil.diagnostics;

/** The sizes past which a program gets an error rather than a long wait or a crash. */
public final class Limits {
  /** Brackets, unary operators, types and modules inside one another. */
  public static final int NESTING = 500;

  /** Binary operators or dots in one unbracketed run. */
  public static final int CHAIN_LENGTH = 100_000;

  /** Characters in one source file. */
  public static final int SOURCE_LENGTH = 1 << 26;

  /** Digits in one number literal. */
  public static final int LITERAL_DIGITS = 1_000_000;

  /** Elements of one vector. */
  public static final int VECTOR_LENGTH = 1 << 30;

  /** Characters in one string. */
  public static final int STRING_LENGTH = 1 << 28;

  /** Digits that {@code fixed} writes after the point. */
  public static final int FIXED_DIGITS = 1_000;

  /** Bits in the magnitude of one integer. */
  public static final int INTEGER_BITS = 1 << 26;

  /** Calls that may be running at once. */
  public static final int CALL_DEPTH = 160_000;

  /** Errors shown in one report. */
  public static final int REPORTED_ERRORS = 20;

  /** Goals of the type checker that may rest on one another. */
  public static final int PROOF_DEPTH = 200;

  /** Goals that the type checker tries for one question. */
  public static final int PROOF_STEPS = 100_000;

  /** Names and operators in one type. */
  public static final int TYPE_SIZE = 20_000;

  /** Cases of predicates that the type checker tells apart for one tuple of classes. */
  public static final int PREDICATE_CASES = 100_000;

  private Limits() {}
}
