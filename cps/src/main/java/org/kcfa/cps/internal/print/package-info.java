/**
 * Programs as text. Each printer builds a tree of forms, which is then named and laid out as a
 * {@link org.kcfa.cps.internal.print.Listing}.
 */
@NullMarked
package org.kcfa.cps.internal.print;

import org.jspecify.annotations.NullMarked;
