package org.kcfa.cps.internal.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lists, as chains of pairs. Nothing here recurses, or loops for ever on a cycle. */
public final class Chains {
  private Chains() {}

  public static Object of(List<?> elements) {
    return of(elements, Special.NULL);
  }

  /** Returns new pairs that hold the elements, and end in the tail. */
  public static Object of(List<?> elements, Object tail) {
    Object list = tail;
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = new Pair(elements.get(i), list);
    }
    return list;
  }

  /** Returns a list of an array's elements from an index on, as a rest parameter gets them. */
  public static Object of(Object[] elements, int from) {
    return of(Arrays.asList(elements).subList(from, elements.length));
  }

  /** Returns the first thing along the cdrs that is no pair, or a pair if they form a cycle. */
  public static Object end(Object list) {
    Object mark = list;
    Object rest = list;
    for (long steps = 1; rest instanceof Pair pair; steps++) {
      rest = pair.cdr;
      if (rest == mark) {
        break;
      }
      // Brent's method: the mark moves up at each power of two.
      if ((steps & (steps - 1)) == 0) {
        mark = rest;
      }
    }
    return rest;
  }

  public static boolean isList(Object value) {
    return end(value) == Special.NULL;
  }

  /** Returns the length of what must be a proper list. */
  public static int length(Object list) {
    if (!isList(list)) {
      throw SchemeError.expected("a list", list);
    }
    int length = 0;
    for (Object rest = list; rest instanceof Pair pair; rest = pair.cdr) {
      length++;
    }
    return length;
  }

  /** Returns the elements of what must be a proper list. */
  public static List<Object> elements(Object list) {
    List<Object> elements = new ArrayList<>(length(list));
    for (Object rest = list; rest instanceof Pair pair; rest = pair.cdr) {
      elements.add(pair.car);
    }
    return elements;
  }
}
