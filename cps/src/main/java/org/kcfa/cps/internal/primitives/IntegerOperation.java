package org.kcfa.cps.internal.primitives;

import static org.kcfa.cps.internal.primitives.Expect.AN_EXACT_INTEGER;
import static org.kcfa.cps.internal.primitives.Expect.AN_INTEGER;
import static org.kcfa.cps.internal.primitives.Flows.BOOLEAN;
import static org.kcfa.cps.internal.primitives.Flows.NUMBER;
import static org.kcfa.cps.internal.primitives.Signature.named;

import gnu.math.BitOps;
import gnu.math.IntNum;
import gnu.math.Numeric;
import gnu.math.RealNum;
import org.kcfa.cps.internal.runtime.SchemeError;

/** Division, divisors and bits. */
enum IntegerOperation implements Computation {
  QUOTIENT(division("quotient", "truncate-quotient")),
  REMAINDER(division("remainder", "truncate-remainder")),
  FLOOR_QUOTIENT(division("floor-quotient")),
  MODULO(division("modulo", "floor-remainder")),
  GCD(named("gcd").rest(AN_INTEGER).gives(NUMBER)),
  LCM(named("lcm").rest(AN_INTEGER).gives(NUMBER)),
  IS_ODD(named("odd?").takes(AN_INTEGER).gives(BOOLEAN)),
  IS_EVEN(named("even?").takes(AN_INTEGER).gives(BOOLEAN)),
  ROOT(named("%exact-integer-sqrt").takes(AN_EXACT_INTEGER).gives(NUMBER)),
  AND(named("bitwise-and", "logand").rest(AN_EXACT_INTEGER).gives(NUMBER)),
  OR(named("bitwise-or", "bitwise-ior", "logior").rest(AN_EXACT_INTEGER).gives(NUMBER)),
  XOR(named("bitwise-xor", "logxor").rest(AN_EXACT_INTEGER).gives(NUMBER)),
  NOT(named("bitwise-not", "lognot").takes(AN_EXACT_INTEGER).gives(NUMBER)),
  SHIFT(
      named("arithmetic-shift", "ash")
          .takes(AN_EXACT_INTEGER, AN_EXACT_INTEGER)
          .gives(NUMBER)
          .costly()),
  LENGTH(named("integer-length").takes(AN_EXACT_INTEGER).gives(NUMBER));

  private final Signature signature;

  IntegerOperation(Signature signature) {
    this.signature = signature;
  }

  @Override
  public Signature signature() {
    return signature;
  }

  private static Signature division(String... names) {
    return named(names).takes(AN_INTEGER, AN_INTEGER).gives(NUMBER);
  }

  @Override
  public Object run(Object[] args) {
    return switch (this) {
      case QUOTIENT, REMAINDER, FLOOR_QUOTIENT, MODULO ->
          Arithmetic.asExactAs(args, divide(exact(args[0]), exact(args[1])));
      case GCD, OR, XOR -> combine(IntNum.zero(), args);
      case LCM -> combine(IntNum.one(), args);
      case AND -> combine(IntNum.minusOne(), args);
      case IS_ODD -> exact(args[0]).isOdd();
      case IS_EVEN -> !exact(args[0]).isOdd();
      case ROOT -> root(exact(args[0]));
      case NOT -> IntNum.sub(IntNum.minusOne(), exact(args[0]));
      case SHIFT -> shift(exact(args[0]), exact(args[1]).doubleValue());
      case LENGTH -> IntNum.make(exact(args[0]).intLength());
    };
  }

  /** Returns the greatest integer whose square is no more than the given one. */
  static IntNum root(IntNum n) {
    if (n.isNegative()) {
      throw SchemeError.expected("an integer that is not negative", n);
    }
    return IntNum.valueOf(n.asBigInteger().sqrt().toString());
  }

  private static IntNum exact(Object integer) {
    return integer instanceof IntNum exact ? exact : ((RealNum) integer).toExact().numerator();
  }

  private IntNum divide(IntNum a, IntNum b) {
    if (b.isZero()) {
      throw Arithmetic.divisionByZero();
    }
    boolean small = a.words == null && b.words == null;
    long x = a.ival;
    long y = b.ival;
    return switch (this) {
      case QUOTIENT -> small ? IntNum.make(x / y) : IntNum.quotient(a, b);
      case REMAINDER -> small ? IntNum.make(x % y) : IntNum.remainder(a, b);
      case MODULO -> small ? IntNum.make(Math.floorMod(x, y)) : IntNum.modulo(a, b);
      default -> IntNum.quotient(a, b, Numeric.FLOOR);
    };
  }

  private Numeric combine(IntNum identity, Object[] args) {
    IntNum result = identity;
    for (Object argument : args) {
      IntNum next = exact(argument);
      result =
          switch (this) {
            case GCD -> IntNum.gcd(result, IntNum.abs(next));
            case LCM -> IntNum.lcm(result, next);
            case AND -> BitOps.and(result, next);
            case OR -> BitOps.ior(result, next);
            default -> BitOps.xor(result, next);
          };
    }
    return Arithmetic.asExactAs(args, result);
  }

  private static IntNum shift(IntNum n, double count) {
    if (n.isZero()) {
      return n;
    }
    Arithmetic.checkBits(n.intLength() + count);
    return IntNum.shift(n, (int) Math.max(count, -n.intLength()));
  }
}
