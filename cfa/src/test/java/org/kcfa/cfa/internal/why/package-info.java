/** Tests of explanations. */
@NullMarked
package org.kcfa.cfa.internal.why;

import org.jspecify.annotations.NullMarked;
