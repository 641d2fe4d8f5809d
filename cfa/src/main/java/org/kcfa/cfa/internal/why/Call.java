package org.kcfa.cfa.internal.why;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import org.kcfa.cfa.Result;
import org.kcfa.cfa.internal.Names;
import org.kcfa.cfa.internal.Value;
import org.kcfa.cps.internal.ir.Abstraction;
import org.kcfa.cps.internal.ir.Primitive;
import org.kcfa.cps.internal.ir.Site;

/**
 * A call behind an edge of the report.
 *
 * @param site the user's site; a macro may have made several copies of it
 * @param inner the site that makes the call: the same, or one in library code
 */
record Call(Site site, Site inner, Value callee) {
  /** Returns the calls that some copies of a site make or have made, by the id of their target. */
  static ListMultimap<String, Call> byTarget(Run run, List<Site> copies, boolean via, Names names) {
    ListMultimap<String, Call> calls = ArrayListMultimap.create();
    for (Site site : copies) {
      for (Site inner : via ? run.targets().callsOnBehalfOf(site) : List.of(site)) {
        for (Abstraction callee : run.solution().entered(inner)) {
          List<Result.Target> targets = new ArrayList<>(1);
          run.targets().addCallees(List.of(callee), via, targets);
          Call call = new Call(site, inner, new Value.Closure(callee.clause().lambda()));
          targets.forEach(target -> calls.put(target.id(), call));
        }
        if (!via || !inner.isDirect()) {
          for (Primitive primitive : run.solution().applied(inner)) {
            calls.put(
                names.target(primitive).id(), new Call(site, inner, new Value.Builtin(primitive)));
          }
        }
      }
    }
    return calls;
  }
}
