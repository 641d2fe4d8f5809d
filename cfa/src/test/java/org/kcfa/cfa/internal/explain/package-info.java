/** What the tests of explanations and of traces share. */
@NullMarked
package org.kcfa.cfa.internal.explain;

import org.jspecify.annotations.NullMarked;
