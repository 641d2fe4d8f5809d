package org.kcfa.cps.internal.runtime;

/** No values, or two or more, on their way to one continuation. */
public final class Tuple {
  public final Object[] members;

  private Tuple(Object[] members) {
    this.members = members;
  }

  /** Returns the values as one: a tuple that owns the array, unless there is exactly one. */
  public static Object of(Object... values) {
    return values.length == 1 ? values[0] : new Tuple(values);
  }
}
