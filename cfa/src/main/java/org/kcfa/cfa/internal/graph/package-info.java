/** Sets of integers that flow along edges. It knows nothing of Scheme. */
@NullMarked
package org.kcfa.cfa.internal.graph;

import org.jspecify.annotations.NullMarked;
