/** Tests of traces. */
@NullMarked
package org.kcfa.cfa.internal.trace;

import org.jspecify.annotations.NullMarked;
