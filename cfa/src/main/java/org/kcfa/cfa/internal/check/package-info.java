/** Finds what must go wrong if some code runs, and the procedures that never do. */
@NullMarked
package org.kcfa.cfa.internal.check;

import org.jspecify.annotations.NullMarked;
