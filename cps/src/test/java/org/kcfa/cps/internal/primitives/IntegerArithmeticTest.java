package org.kcfa.cps.internal.primitives;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gnu.math.IntNum;
import java.math.BigInteger;
import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The short cuts for small integers, and {@code gnu.math} beyond them, against the JDK. */
final class IntegerArithmeticTest {
  @Provide
  Arbitrary<BigInteger> nearWordBoundaries() {
    return Arbitraries.of(0, 5, 31, 32, 63, 64, 96, 130)
        .flatMap(
            bits ->
                Arbitraries.of(
                    BigInteger.ONE.shiftLeft(bits), BigInteger.ONE.shiftLeft(bits).negate()))
        .flatMap(
            base ->
                Arbitraries.integers()
                    .between(-2, 2)
                    .map(offset -> base.add(BigInteger.valueOf(offset))));
  }

  @Property(seed = "1", tries = 600, generation = GenerationMode.RANDOMIZED)
  void agreesWithBigInteger(
      @ForAll("nearWordBoundaries") BigInteger a, @ForAll("nearWordBoundaries") BigInteger b) {
    check(a.add(b), "+", a, b);
    check(a.subtract(b), "-", a, b);
    check(a.negate(), "-", a);
    check(a.abs(), "abs", a);
    check(a.multiply(b), "*", a, b);
    check(a.max(b), "max", a, b);
    check(a.gcd(b), "gcd", a, b);
    check(a.and(b), "bitwise-and", a, b);
    check(a.or(b), "bitwise-or", a, b);
    check(a.xor(b), "bitwise-xor", a, b);
    check(a.pow(3), "expt", a, BigInteger.valueOf(3));
    int shift = b.mod(BigInteger.valueOf(141)).intValue() - 70;
    check(a.shiftLeft(shift), "arithmetic-shift", a, BigInteger.valueOf(shift));
    if (b.signum() != 0) {
      BigInteger modulo = a.remainder(b).add(b).remainder(b);
      check(a.divide(b), "quotient", a, b);
      check(a.remainder(b), "remainder", a, b);
      check(modulo, "modulo", a, b);
      check(a.subtract(modulo).divide(b), "floor-quotient", a, b);
      check(a.multiply(b).abs().divide(a.gcd(b)), "lcm", a, b);
      check(a, "/", a.multiply(b), b);
    }
  }

  private static void check(BigInteger expected, String name, BigInteger... operands) {
    Object[] args = Arrays.stream(operands).map(n -> IntNum.valueOf(n.toString())).toArray();
    IntNum result = (IntNum) Samples.call(name, args);
    String call = name + Arrays.toString(operands);
    assertEquals(expected.toString(), result.toString(), call);
    assertEquals(expected.bitLength() < 32, result.words == null, call + " is not canonical");
  }
}
