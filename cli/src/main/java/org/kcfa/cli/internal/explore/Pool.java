package org.kcfa.cli.internal.explore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers things in the order in which they first come. */
final class Pool<T> {
  private final Map<T, Integer> indices = new LinkedHashMap<>();

  int indexOf(T member) {
    return indices.computeIfAbsent(member, unused -> indices.size());
  }

  List<T> members() {
    return List.copyOf(indices.keySet());
  }
}
