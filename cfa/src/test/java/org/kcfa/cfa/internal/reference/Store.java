package org.kcfa.cfa.internal.reference;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kcfa.cfa.internal.reference.Domain.Address;
import org.kcfa.cfa.internal.reference.Domain.State;
import org.kcfa.cfa.internal.reference.Domain.Thing;

/** The one store of all states, and the states that must run again because it has grown. */
final class Store {
  private final Map<Address, Set<Thing>> contents = new HashMap<>();
  private final Map<Address, Set<State>> readers = new HashMap<>();
  private final Set<State> seen = new HashSet<>();
  private final Set<State> pending = new LinkedHashSet<>();
  private @Nullable State running;

  void visit(State state) {
    if (seen.add(state)) {
      pending.add(state);
    }
  }

  /** Returns the next state to run, or null at the fixed point. */
  @Nullable State next() {
    running = Iterables.getFirst(pending, null);
    pending.remove(running);
    return running;
  }

  Set<Thing> read(Address address) {
    readers.computeIfAbsent(address, unused -> new HashSet<>()).add(running);
    return new HashSet<>(contents.getOrDefault(address, Set.of()));
  }

  void join(Address address, Set<? extends Thing> things) {
    if (contents.computeIfAbsent(address, unused -> new HashSet<>()).addAll(things)) {
      pending.addAll(readers.getOrDefault(address, Set.of()));
    }
  }

  Map<Address, Set<Thing>> contents() {
    return contents;
  }
}
