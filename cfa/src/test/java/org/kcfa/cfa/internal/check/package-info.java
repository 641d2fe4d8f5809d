/** Tests of {@code check}. */
@NullMarked
package org.kcfa.cfa.internal.check;

import org.jspecify.annotations.NullMarked;
