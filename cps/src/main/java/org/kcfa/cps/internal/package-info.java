/** Continuation-passing style. Not part of the API. */
@NullMarked
package org.kcfa.cps.internal;

import org.jspecify.annotations.NullMarked;
