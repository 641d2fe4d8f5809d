package org.kcfa.cps.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A promise. It is settled once: with a value, or with another promise that stands for it. */
public final class Promise {
  private Object content = false;
  private boolean done;
  private @Nullable Promise successor;

  public boolean isDone() {
    return last().done;
  }

  /** Returns its value if it is done, and otherwise the thunk that will settle it. */
  public Object content() {
    return last().content;
  }

  /** Gives it the thunk that will settle it. */
  public void defer(Object thunk) {
    if (isOpen()) {
      content = thunk;
    }
  }

  /** Settles it with a value, unless a force within its thunk got there first. */
  public void fulfil(Object value) {
    if (isOpen()) {
      content = value;
      done = true;
    }
  }

  /** Settles it with another promise, as {@code delay-force} does. */
  public void forward(Promise other) {
    if (isOpen() && other.last() != this) {
      content = false;
      successor = other;
    }
  }

  private boolean isOpen() {
    return !done && successor == null;
  }

  // Skipping the links between lets a long chain be forced in bounded space.
  private Promise last() {
    Promise last = this;
    while (last.successor != null) {
      last = last.successor;
    }
    if (last != this) {
      successor = last;
    }
    return last;
  }
}
