package org.kcfa.cfa.internal.policy;

import org.kcfa.cfa.internal.solver.Policy;

/** p-Bounded, and with merged closures and calls, p-Bounded Linear-Edge. */
public record Bounded(@Override int bound, @Override boolean mergesClosures) implements Policy {}
