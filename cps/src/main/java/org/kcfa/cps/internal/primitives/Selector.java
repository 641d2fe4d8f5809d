package org.kcfa.cps.internal.primitives;

import static org.kcfa.cps.internal.primitives.Expect.A_PAIR;
import static org.kcfa.cps.internal.primitives.Flows.FIRST;
import static org.kcfa.cps.internal.primitives.Flows.car;
import static org.kcfa.cps.internal.primitives.Flows.cdr;
import static org.kcfa.cps.internal.primitives.Signature.named;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.kcfa.cps.internal.ir.Flow;
import org.kcfa.cps.internal.runtime.Pair;
import org.kcfa.cps.internal.runtime.Printer;
import org.kcfa.cps.internal.runtime.SchemeError;

/** A composition of {@code car} and {@code cdr}, such as {@code cadr} or {@code fifth}. */
final class Selector implements Computation {
  private static final ImmutableList<String> ORDINALS =
      ImmutableList.of(
          "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth");

  private final String path;
  private final Signature signature;

  /** Takes the path as the letters between the c and the r, so its last step comes first. */
  private Selector(String name, String path) {
    Flow flow = FIRST;
    for (int i = path.length() - 1; i >= 0; i--) {
      flow = path.charAt(i) == 'a' ? car(flow) : cdr(flow);
    }
    this.path = path;
    this.signature = named(name).takes(A_PAIR).gives(flow).mayFail();
  }

  static Operation[] all() {
    List<Operation> all = new ArrayList<>();
    for (int length = 2; length <= 4; length++) {
      for (int bits = 1 << length; bits < 2 << length; bits++) {
        String path = Integer.toBinaryString(bits).substring(1).replace('0', 'a').replace('1', 'd');
        all.add(new Selector("c" + path + "r", path));
      }
    }
    for (int i = 0; i < ORDINALS.size(); i++) {
      all.add(new Selector(ORDINALS.get(i), "a" + "d".repeat(i + 1)));
    }
    return all.toArray(new Operation[0]);
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public Object run(Object[] args) {
    Object value = args[0];
    for (int i = path.length() - 1; i >= 0; i--) {
      if (!(value instanceof Pair pair)) {
        throw new SchemeError(Printer.brief(args[0]) + " has no such part");
      }
      value = path.charAt(i) == 'a' ? pair.car : pair.cdr;
    }
    return value;
  }
}
