package org.trufflececil.tests.library;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares arithmetic with Java's, on all pairs of edge values and of seeded random ones. */
class ArithmeticTest {
  private static final List<BigInteger> INTEGERS = integers();
  private static final List<Double> DOUBLES = doubles();

  private final Comparison comparison = new Comparison();

  private static List<BigInteger> integers() {
    Set<BigInteger> values = new TreeSet<>();
    for (int bits : new int[] {0, 31, 32, 53, 62, 63, 64}) {
      for (int nudge = -1; nudge <= 1; nudge++) {
        values.add(BigInteger.TWO.pow(bits).add(BigInteger.valueOf(nudge)));
      }
    }
    BigInteger rootOfLargestLong = BigInteger.valueOf(Long.MAX_VALUE).sqrt();
    values.addAll(List.of(rootOfLargestLong, rootOfLargestLong.add(BigInteger.ONE)));
    Random random = new Random(64);
    IntStream.of(5, 20, 40, 63, 130).forEach(bits -> values.add(new BigInteger(bits, random)));
    List.copyOf(values).forEach(value -> values.add(value.negate()));
    return List.copyOf(values);
  }

  private static List<Double> doubles() {
    List<Double> values = new ArrayList<>(List.of(0.0, 0.5, 1.0, 0x1p53, 0x1p63, 0x1p64, 1e300));
    values.addAll(List.of(Double.MIN_VALUE, Double.MAX_VALUE, Math.nextDown(0x1p63)));
    Random random = new Random(53);
    random.ints(8, -30, 70).forEach(scale -> values.add(Math.scalb(random.nextDouble(), scale)));
    List.copyOf(values).forEach(value -> values.add(-value));
    return List.copyOf(values);
  }

  private static String literal(Object number) {
    return number instanceof Double ? number + "d" : number.toString();
  }

  /** One send meets all the operands, so it goes through every change of specialization. */
  private <A, B> void onAll(
      List<A> left, List<B> right, String expression, BiFunction<A, B, Object> oracle) {
    comparison.perform(
        "[%s].do(&(a){ [%s].do(&(b){ print_line(%s); }); });"
            .formatted(literals(left), literals(right), expression));
    for (A a : left) {
      for (B b : right) {
        comparison.expectLine(expression + " for a = " + a + ", b = " + b, oracle.apply(a, b));
      }
    }
  }

  private static String literals(List<?> numbers) {
    return Comparison.joined(numbers.stream().map(ArithmeticTest::literal).toList());
  }

  private static BigInteger floorQuotient(BigInteger a, BigInteger b) {
    return new BigDecimal(a).divide(new BigDecimal(b), RoundingMode.FLOOR).toBigInteger();
  }

  private static String relations(int order) {
    return Comparison.joined(
        List.of(order < 0, order <= 0, order == 0, order != 0, order >= 0, order > 0));
  }

  @Test
  void sumsProductsAndBits() {
    onAll(INTEGERS, INTEGERS, "a + b", BigInteger::add);
    onAll(INTEGERS, INTEGERS, "a - b", BigInteger::subtract);
    onAll(INTEGERS, INTEGERS, "a * b", BigInteger::multiply);
    onAll(INTEGERS, INTEGERS, "bit_and(a, b)", BigInteger::and);
    onAll(INTEGERS, INTEGERS, "bit_or(a, b)", BigInteger::or);
    onAll(INTEGERS, INTEGERS, "bit_xor(a, b)", BigInteger::xor);
    onAll(INTEGERS, INTEGERS, "a + b - b == a", (a, b) -> true);
    comparison.verify();
  }

  @Test
  void divisions() {
    List<BigInteger> divisors = INTEGERS.stream().filter(n -> n.signum() != 0).toList();
    onAll(INTEGERS, divisors, "a / b", ArithmeticTest::floorQuotient);
    onAll(INTEGERS, divisors, "a % b", (a, b) -> a.subtract(floorQuotient(a, b).multiply(b)));
    onAll(INTEGERS, divisors, "quotient(a, b)", BigInteger::divide);
    onAll(INTEGERS, divisors, "rem(a, b)", BigInteger::remainder);
    onAll(INTEGERS, INTEGERS, "gcd(a, b)", BigInteger::gcd);
    comparison.verify();
  }

  @Test
  void shiftsPowersAndDigits() {
    List<Integer> counts = List.of(0, 1, 2, 3, 31, 32, 62, 63, 64, 65);
    List<Integer> radixes = List.of(2, 10, 36);
    onAll(INTEGERS, counts, "a << b", BigInteger::shiftLeft);
    onAll(INTEGERS, counts, "a >> b", BigInteger::shiftRight);
    onAll(INTEGERS, counts, "a ** b", BigInteger::pow);
    onAll(INTEGERS, radixes, "a.print_string(b)", BigInteger::toString);
    onAll(INTEGERS, radixes, "a.print_string(b).parse_as_int(b, { 0 })", (a, b) -> a);
    comparison.verify();
  }

  @Test
  void comparisonsAreExactAcrossKinds() {
    String all = "[a < b, a <= b, a = b, a != b, a >= b, a > b].join(\", \")";
    onAll(INTEGERS, INTEGERS, all, (a, b) -> relations(a.compareTo(b)));
    onAll(INTEGERS, DOUBLES, all, (a, b) -> relations(exact(a).compareTo(exact(b))));
    onAll(DOUBLES, INTEGERS, all, (a, b) -> relations(exact(a).compareTo(exact(b))));
    onAll(DOUBLES, DOUBLES, all, (a, b) -> relations(exact(a).compareTo(exact(b))));
    onAll(INTEGERS, DOUBLES, "a != b | { hash(a, 65537) = hash(b, 65537) }", (a, b) -> true);
    comparison.verify();
  }

  private static BigDecimal exact(Number number) {
    return number instanceof BigInteger integer
        ? new BigDecimal(integer)
        : new BigDecimal(number.doubleValue());
  }

  @Test
  void floatsRoundAndReadBack() {
    List<Double> scales = List.of(1.0, 0.1, 0.75);
    Map<String, RoundingMode> roundings =
        Map.of(
            "floor", RoundingMode.FLOOR,
            "ceiling", RoundingMode.CEILING,
            "round", RoundingMode.HALF_UP,
            "as_int", RoundingMode.DOWN);
    roundings.forEach(
        (name, mode) ->
            onAll(
                DOUBLES,
                scales,
                name + "(a * b)",
                (a, b) -> exact(a * b).setScale(0, mode).toBigInteger()));
    onAll(DOUBLES, scales, "(a * b).print_string.parse_as_float = a * b", (a, b) -> true);
    comparison.verify();
  }
}
