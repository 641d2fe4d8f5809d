package org.kcfa.cps.internal.primitives;

import gnu.math.BitOps;
import gnu.math.Complex;
import gnu.math.DComplex;
import gnu.math.DFloNum;
import gnu.math.IntNum;
import gnu.math.Numeric;
import gnu.math.RatNum;
import gnu.math.RealNum;

/** The functions for which {@code gnu.math} lacks exact results or complex arguments. */
final class Analytic {
  private static final int DOUBLE_BITS = 1000;

  private Analytic() {}

  static boolean isExactZero(Numeric z) {
    return z.isExact() && z.isZero();
  }

  static Numeric power(Complex base, Complex exponent) {
    if (exponent instanceof IntNum n && !(base instanceof DFloNum)) {
      return integerPower(base, n);
    }
    double x = base.doubleValue();
    double y = exponent.doubleValue();
    if (base instanceof RealNum && exponent instanceof RealNum && !(x < 0 && y % 1 != 0)) {
      return new DFloNum(Math.pow(x, y));
    }
    return base.isZero() ? new DFloNum(0) : ((Complex) log(base).mul(exponent)).exp();
  }

  private static Numeric integerPower(Complex base, IntNum exponent) {
    IntNum count = IntNum.abs(exponent);
    if (base.isExact() && count.intLength() > 1) {
      // Refuses at once what the multiplications below would take seconds to refuse.
      int squareBits = Arithmetic.bits(Arithmetic.multiply(base, base));
      Arithmetic.checkBits((squareBits - 1) * count.doubleValue() / 2);
    }
    Numeric result = IntNum.one();
    for (int bit = count.intLength() - 1; bit >= 0; bit--) {
      result = Arithmetic.multiply(result, result);
      if (BitOps.bitValue(count, bit)) {
        result = Arithmetic.multiply(result, base);
      }
    }
    return exponent.isNegative() ? Arithmetic.divide(IntNum.one(), result) : result;
  }

  static Complex sqrt(Complex z) {
    if (!(z instanceof RealNum x)) {
      return z.sqrt();
    } else if (x.isNegative()) {
      RealNum root = sqrt(x.rneg()).re();
      return root.isExact()
          ? Complex.make(IntNum.zero(), root)
          : new DComplex(0, root.doubleValue());
    } else if (x instanceof RatNum ratio) {
      RatNum root =
          RatNum.make(
              IntegerOperation.root(ratio.numerator()), IntegerOperation.root(ratio.denominator()));
      if (RatNum.equals(RatNum.times(root, root), ratio)) {
        return root;
      } else if (ratio instanceof IntNum n && n.intLength() > DOUBLE_BITS) {
        return new DFloNum(root.doubleValue());
      }
    }
    return new DFloNum(Math.sqrt(x.doubleValue()));
  }

  static Complex log(Complex z) {
    if (z instanceof IntNum n && !n.isNegative() && n.intLength() > DOUBLE_BITS) {
      int excess = n.intLength() - DOUBLE_BITS;
      return new DFloNum(Math.log(IntNum.shift(n, -excess).doubleValue()) + excess * Math.log(2));
    }
    return z instanceof RealNum x && !x.isNegative()
        ? new DFloNum(Math.log(x.doubleValue()))
        : new DComplex(Math.log(magnitude(z).doubleValue()), angle(z).doubleValue());
  }

  static Numeric asin(Complex z) {
    if (isExactZero(z)) {
      return z;
    } else if (isOnUnitInterval(z)) {
      return new DFloNum(Math.asin(z.doubleValue()));
    }
    Complex root = sqrt((Complex) IntNum.one().sub(z.mul(z)));
    return log((Complex) z.mul(Complex.imOne()).add(root)).mul(Complex.imMinusOne());
  }

  static Numeric acos(Complex z) {
    if (z instanceof IntNum n && n.isOne()) {
      return IntNum.zero();
    }
    return isOnUnitInterval(z)
        ? new DFloNum(Math.acos(z.doubleValue()))
        : new DFloNum(Math.PI / 2).sub(asin(z));
  }

  private static boolean isOnUnitInterval(Complex z) {
    return z instanceof RealNum && !(Math.abs(z.doubleValue()) > 1);
  }

  static Numeric atan(Complex z) {
    if (z instanceof RealNum) {
      return isExactZero(z) ? z : new DFloNum(Math.atan(z.doubleValue()));
    }
    Numeric iz = z.mul(Complex.imOne());
    Numeric difference =
        log((Complex) IntNum.one().add(iz)).sub(log((Complex) IntNum.one().sub(iz)));
    return difference.mul(new DComplex(0, -0.5));
  }

  static Numeric magnitude(Complex z) {
    if (z.isExact()) {
      return z instanceof RealNum
          ? z.abs()
          : sqrt((Complex) z.re().mul(z.re()).add(z.im().mul(z.im())));
    }
    return new DFloNum(Math.hypot(z.re().doubleValue(), z.im().doubleValue()));
  }

  static Numeric angle(Complex z) {
    return z instanceof RatNum x && !x.isNegative()
        ? IntNum.zero()
        : new DFloNum(Math.atan2(z.im().doubleValue(), z.re().doubleValue()));
  }
}
