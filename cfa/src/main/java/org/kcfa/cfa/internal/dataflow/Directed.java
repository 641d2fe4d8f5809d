package org.kcfa.cfa.internal.dataflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The supergraph as one problem sees it: for a backward one, with every edge reversed. Its nodes
 * are numbered procedure by procedure, each about in the order of the flow.
 */
final class Directed {
  private static final int[] NO_NODES = {};

  final Supergraph graph;

  /** The successors of each node within its procedure. */
  final int[][] next;

  /** The call, if any, through which facts go from each node. */
  final @Nullable Call[] calls;

  private final boolean forward;
  private final int[] firstNodes;
  private final Procedure[] procedures;

  Directed(Supergraph graph, boolean forward) {
    this.graph = graph;
    this.forward = forward;
    firstNodes = new int[graph.procedures().size()];
    List<Procedure> owners = new ArrayList<>();
    for (Procedure procedure : graph.procedures()) {
      firstNodes[procedure.id] = owners.size();
      owners.addAll(Collections.nCopies(procedure.points.size(), procedure));
    }
    procedures = owners.toArray(new Procedure[0]);
    next = new int[size()][];
    calls = new Call[size()];
    int[] degrees = new int[size()];
    forEachEdge((from, to) -> degrees[from]++);
    Arrays.setAll(next, node -> degrees[node] == 0 ? NO_NODES : new int[degrees[node]]);
    forEachEdge((from, to) -> next[from][--degrees[from]] = to);
    for (Call call : graph.calls()) {
      calls[from(call)] = call;
    }
  }

  private interface EdgeConsumer {
    void accept(int from, int to);
  }

  private void forEachEdge(EdgeConsumer consumer) {
    for (Procedure procedure : graph.procedures()) {
      for (Point point : procedure.points) {
        for (Point following : point.next) {
          consumer.accept(node(forward ? point : following), node(forward ? following : point));
        }
      }
    }
  }

  int size() {
    return procedures.length;
  }

  int node(Point point) {
    int last = point.procedure.points.size() - 1;
    return first(point.procedure) + (forward ? point.index : last - point.index);
  }

  /** Returns the lowest node of a procedure. */
  int first(Procedure procedure) {
    return firstNodes[procedure.id];
  }

  Procedure procedure(int node) {
    return procedures[node];
  }

  int start(Procedure procedure) {
    return node(forward ? procedure.entry : procedure.exit);
  }

  int end(Procedure procedure) {
    return node(forward ? procedure.exit : procedure.entry);
  }

  int from(Call call) {
    return node(forward ? call.before : call.after);
  }

  int to(Call call) {
    return node(forward ? call.after : call.before);
  }

  List<Point> from(Jump jump) {
    return forward ? jump.starts : jump.ends;
  }

  List<Point> to(Jump jump) {
    return forward ? jump.ends : jump.starts;
  }
}
