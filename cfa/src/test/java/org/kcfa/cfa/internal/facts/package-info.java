/** Tests of {@code facts}. */
@NullMarked
package org.kcfa.cfa.internal.facts;

import org.jspecify.annotations.NullMarked;
