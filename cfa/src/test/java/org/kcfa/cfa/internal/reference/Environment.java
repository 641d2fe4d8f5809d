package org.kcfa.cfa.internal.reference;

import java.util.Map;
import org.kcfa.cps.internal.ir.Var;

/** The time at which each free local variable was bound. Its hash is kept, as sets ask often. */
record Environment(Map<Var, Domain.Time> times, int hash) {
  static Environment of(Map<Var, Domain.Time> times) {
    int hash = 0;
    for (Map.Entry<Var, Domain.Time> entry : times.entrySet()) {
      hash += entry.getKey().hashCode() * entry.getValue().hashCode();
    }
    return new Environment(times, hash);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Environment that && hash == that.hash && times.equals(that.times);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
