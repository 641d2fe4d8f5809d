package org.kcfa.cps.internal.runtime;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;

/** Finds the parts of a value that need a datum label when it is written. */
final class Labelling {
  // A walk that ends within this many parts has met no cycle, and needs no table to know it.
  private static final int UNCHECKED_PARTS = 2_500_000;

  private record Leave(Object value) {}

  private Labelling() {}

  /** Returns the parts that contain themselves or, if asked, all that are reached twice. */
  static Set<Object> find(Object root, boolean allShared) {
    if (!allShared && endsSoon(root)) {
      return Set.of();
    }
    Set<Object> labelled = Collections.newSetFromMap(new IdentityHashMap<>(4));
    IdentityHashMap<Object, Boolean> onPath = new IdentityHashMap<>();
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Leave leave) {
        onPath.put(leave.value(), false);
        continue;
      }
      Object[] parts = parts(next);
      if (parts.length == 0) {
        continue;
      }
      Boolean seen = onPath.putIfAbsent(next, true);
      if (seen == null) {
        pending.push(new Leave(next));
        for (int i = parts.length - 1; i >= 0; i--) {
          pending.push(parts[i]);
        }
      } else if (seen || allShared) {
        labelled.add(next);
      }
    }
    return labelled;
  }

  private static boolean endsSoon(Object root) {
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(root);
    for (long seen = 0; !pending.isEmpty() && seen < UNCHECKED_PARTS; ) {
      Object[] parts = parts(pending.pop());
      seen += parts.length;
      Collections.addAll(pending, parts);
    }
    return pending.isEmpty();
  }

  /** Returns the values that are printed within a value. */
  static Object[] parts(Object value) {
    if (value instanceof Pair pair) {
      return new Object[] {pair.car, pair.cdr};
    } else if (value instanceof Object[] vector) {
      return vector;
    } else if (value instanceof RecordInstance instance) {
      return instance.fields;
    } else if (value instanceof ErrorObject error) {
      return new Object[] {error.message, error.irritants};
    }
    return value instanceof Tuple tuple ? tuple.members : new Object[0];
  }
}
