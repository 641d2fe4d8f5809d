/** The words in which explanations and traces speak of variables, values and contexts. */
@NullMarked
package org.kcfa.cfa.internal.explain;

import org.jspecify.annotations.NullMarked;
