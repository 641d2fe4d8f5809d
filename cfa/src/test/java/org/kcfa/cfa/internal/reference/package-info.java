/** Shivers's k-CFA as the textbook has it, to which the fast solver is held. */
@NullMarked
package org.kcfa.cfa.internal.reference;

import org.jspecify.annotations.NullMarked;
