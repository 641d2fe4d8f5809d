package org.kcfa.cfa.internal.dataflow;

/** A way to find the union over all paths whose calls and returns match. */
interface SliceSolver {
  /** Returns what holds on coming to each node. */
  long[] solve(Slice slice);
}
