package org.kcfa.cps.internal.primitives;

import org.kcfa.cps.internal.runtime.Host;

/** An operation that may use or change the world around the program, and so is never folded. */
non-sealed interface Effect extends Operation {
  Object run(Object[] args, Host host);
}
