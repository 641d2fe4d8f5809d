package org.kcfa.cfa.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes with pending values: urgent ones first, and the rest in sweeps by rank. */
final class Worklist {
  /**
   * A larger set is not urgent: it does better to gather its changes, and have its cycles found.
   */
  private static final int SMALL = 8;

  private final Deque<Node> urgent = new ArrayDeque<>();
  private final List<Node> nextSweep = new ArrayList<>();

  /** A binary heap of the nodes in this sweep. */
  private Node[] sweep = new Node[64];

  private int size;
  private int position = Integer.MAX_VALUE;

  void add(Node node) {
    if (node.urgent && node.values.words() <= 2 && node.values.size() <= SMALL) {
      urgent.add(node);
    } else if (node.rank > position) {
      push(node);
    } else {
      nextSweep.add(node);
    }
  }

  @Nullable Node pollUrgent() {
    return urgent.poll();
  }

  /** Returns the next node of this sweep, or null at its end. */
  @Nullable Node poll() {
    if (size == 0) {
      position = Integer.MAX_VALUE;
      return null;
    }
    Node first = sweep[0];
    Node last = sweep[--size];
    int at = 0;
    for (int child = 1; child < size; child = at * 2 + 1) {
      if (child + 1 < size && sweep[child + 1].rank < sweep[child].rank) {
        child++;
      }
      if (sweep[child].rank >= last.rank) {
        break;
      }
      sweep[at] = sweep[child];
      at = child;
    }
    sweep[at] = last;
    position = first.rank;
    return first;
  }

  boolean hasNextSweep() {
    return !nextSweep.isEmpty();
  }

  void startSweep() {
    for (Node node : nextSweep) {
      if (node.pending != null) {
        push(node);
      }
    }
    nextSweep.clear();
  }

  private void push(Node node) {
    if (size == sweep.length) {
      sweep = Arrays.copyOf(sweep, size * 2);
    }
    int at = size++;
    while (at > 0 && sweep[(at - 1) >> 1].rank > node.rank) {
      sweep[at] = sweep[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    sweep[at] = node;
  }
}
