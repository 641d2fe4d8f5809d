package org.kcfa.cps.internal.primitives;

import gnu.math.Complex;
import gnu.math.DComplex;
import gnu.math.DFloNum;
import gnu.math.IntNum;
import gnu.math.Numeric;
import gnu.math.RatNum;
import gnu.math.RealNum;
import org.kcfa.cps.internal.runtime.Printer;
import org.kcfa.cps.internal.runtime.SchemeError;

/** The four operations and order, over the numeric tower. Small integers take a short cut. */
final class Arithmetic {
  /** What {@link #compare} returns when either number is a NaN. */
  static final int UNORDERED = -2;

  // About 1.2 million digits. Multiplication is quadratic, so much more would look like a hang.
  private static final int MAX_BITS = 1 << 22;

  private Arithmetic() {}

  static Numeric add(Numeric a, Numeric b) {
    if (a instanceof IntNum x && b instanceof IntNum y && x.words == null && y.words == null) {
      return IntNum.make((long) x.ival + y.ival);
    }
    return a.add(b, 1);
  }

  static Numeric subtract(Numeric a, Numeric b) {
    if (a instanceof IntNum x && b instanceof IntNum y && x.words == null && y.words == null) {
      return IntNum.make((long) x.ival - y.ival);
    }
    return a.add(b, -1);
  }

  static Numeric multiply(Numeric a, Numeric b) {
    if (a instanceof IntNum x && b instanceof IntNum y && x.words == null && y.words == null) {
      return IntNum.make((long) x.ival * y.ival);
    }
    checkBits((double) bits(a) + bits(b));
    return a.mul(b);
  }

  static Numeric divide(Numeric a, Numeric b) {
    if (b.isExact() && b.isZero()) {
      throw divisionByZero();
    }
    checkBits((double) bits(a) + bits(b));
    // The gcd of gnu.math overflows if both numbers are the least that their words can hold.
    return a instanceof RatNum && b instanceof RatNum y && y.isNegative()
        ? a.neg().div(y.neg())
        : a.div(b);
  }

  /** Returns -1, 0, 1 or {@link #UNORDERED}. Mixed numbers are compared exactly. */
  static int compare(RealNum a, RealNum b) {
    if (a instanceof IntNum x && b instanceof IntNum y) {
      return IntNum.compare(x, y);
    } else if (a instanceof RatNum x && b instanceof RatNum y) {
      return RatNum.compare(x, y);
    } else if (a.isExact() != b.isExact() && isFinite(a) && isFinite(b)) {
      return RatNum.compare(a.toExact(), b.toExact());
    }
    // Here an exact number faces an infinity or a NaN, against which its size does not count.
    double x = a.isExact() ? 0 : a.doubleValue();
    double y = b.isExact() ? 0 : b.doubleValue();
    return x < y ? -1 : x > y ? 1 : x == y ? 0 : UNORDERED;
  }

  static boolean equal(Complex a, Complex b) {
    return compare(a.re(), b.re()) == 0 && compare(a.im(), b.im()) == 0;
  }

  static boolean isFinite(RealNum x) {
    return x.isExact() || Double.isFinite(x.doubleValue());
  }

  static Numeric exact(Numeric number) {
    Complex z = (Complex) number;
    if (!isFinite(z.re()) || !isFinite(z.im())) {
      throw new SchemeError(Printer.brief(number) + " has no exact value");
    }
    return Complex.make(z.re().toExact(), z.im().toExact());
  }

  static Numeric inexact(Numeric number) {
    Complex z = (Complex) number;
    double re = z.re().doubleValue();
    return z instanceof RealNum ? new DFloNum(re) : new DComplex(re, z.im().doubleValue());
  }

  /** Returns a result, made inexact if any of the arguments that it came from is. */
  static Numeric asExactAs(Object[] args, Numeric result) {
    for (Object argument : args) {
      if (!((Numeric) argument).isExact()) {
        return inexact(result);
      }
    }
    return result;
  }

  /** Returns the size of the longest exact integer in a number. */
  static int bits(Numeric number) {
    if (number instanceof RatNum ratio) {
      return Math.max(IntNum.abs(ratio.numerator()).intLength(), ratio.denominator().intLength());
    } else if (number instanceof Complex z && !(number instanceof RealNum)) {
      return Math.max(bits(z.re()), bits(z.im()));
    }
    return 0;
  }

  /** Refuses to go on with an exact number of about this size, if that is absurd. */
  static void checkBits(double bits) {
    if (bits > MAX_BITS) {
      throw new SchemeError("the result would be over the limit of " + MAX_BITS + " bits");
    }
  }

  static SchemeError divisionByZero() {
    return new SchemeError("division by zero");
  }
}
