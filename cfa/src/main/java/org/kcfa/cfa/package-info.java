/**
 * The Java API: read a {@link org.kcfa.cfa.Program}, choose an {@link org.kcfa.cfa.Analysis}, and
 * get a {@link org.kcfa.cfa.Result}. All three are immutable and may be shared between threads.
 */
@NullMarked
package org.kcfa.cfa;

import org.jspecify.annotations.NullMarked;
