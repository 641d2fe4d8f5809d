/** Positions in Scheme source, and what kcfa says about input that it cannot take. */
@NullMarked
package org.kcfa.reader;

import org.jspecify.annotations.NullMarked;
