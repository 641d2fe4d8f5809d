package org.kcfa.cps.internal.primitives;

import static org.kcfa.cps.internal.primitives.Expect.ANYTHING;
import static org.kcfa.cps.internal.primitives.Expect.A_PROMISE;
import static org.kcfa.cps.internal.primitives.Flows.BOOLEAN;
import static org.kcfa.cps.internal.primitives.Flows.FIRST;
import static org.kcfa.cps.internal.primitives.Flows.SECOND;
import static org.kcfa.cps.internal.primitives.Flows.fresh;
import static org.kcfa.cps.internal.primitives.Flows.load;
import static org.kcfa.cps.internal.primitives.Flows.store;
import static org.kcfa.cps.internal.primitives.Signature.named;

import org.kcfa.cps.internal.ir.Slot;
import org.kcfa.cps.internal.ir.Type;
import org.kcfa.cps.internal.runtime.Promise;
import org.kcfa.cps.internal.runtime.SchemeError;
import org.kcfa.cps.internal.runtime.Special;

/** The parts of a promise, from which the library builds {@code delay} and {@code force}. */
enum PromiseOperation implements Computation {
  MAKE(named("%make-promise").gives(fresh(Type.PROMISE))),
  DEFER(
      named("%promise-defer!")
          .takes(A_PROMISE, ANYTHING)
          .changes(store(FIRST, Slot.THUNK, SECOND))),
  FULFIL(
      named("%promise-fulfil!")
          .takes(A_PROMISE, ANYTHING)
          .changes(store(FIRST, Slot.PROMISED, SECOND))),
  FORWARD(
      named("%delay-force!")
          .takes(A_PROMISE, A_PROMISE)
          .changes(
              store(FIRST, Slot.THUNK, load(SECOND, Slot.THUNK)),
              store(FIRST, Slot.PROMISED, load(SECOND, Slot.PROMISED)))),
  IS_DONE(named("promise-forced?").takes(A_PROMISE).gives(BOOLEAN)),
  THUNK(named("%promise-thunk").takes(A_PROMISE).gives(load(FIRST, Slot.THUNK)).mayFail()),
  VALUE(named("%promise-value").takes(A_PROMISE).gives(load(FIRST, Slot.PROMISED)).mayFail());

  private final Signature signature;

  PromiseOperation(Signature signature) {
    this.signature = signature;
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public Object run(Object[] args) {
    return switch (this) {
      case MAKE -> new Promise();
      case DEFER -> {
        ((Promise) args[0]).defer(args[1]);
        yield Special.UNSPECIFIED;
      }
      case FULFIL -> {
        ((Promise) args[0]).fulfil(args[1]);
        yield Special.UNSPECIFIED;
      }
      case FORWARD -> {
        ((Promise) args[0]).forward((Promise) args[1]);
        yield Special.UNSPECIFIED;
      }
      case IS_DONE -> ((Promise) args[0]).isDone();
      case THUNK, VALUE -> {
        Promise promise = (Promise) args[0];
        if (promise.isDone() != (this == VALUE)) {
          throw new SchemeError("the promise does not have that part");
        }
        yield promise.content();
      }
    };
  }
}
