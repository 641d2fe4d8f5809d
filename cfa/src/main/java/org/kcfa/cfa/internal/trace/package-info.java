/**
 * The work of the solvers, step by step. {@link org.kcfa.cfa.internal.trace.Tracer} is the way in.
 */
@NullMarked
package org.kcfa.cfa.internal.trace;

import org.jspecify.annotations.NullMarked;
