/**
 * Context sensitivity made visible: {@link org.kcfa.cfa.internal.cloning.Cloner} rewrites a
 * program's own text with one copy of each top-level procedure per context.
 */
@NullMarked
package org.kcfa.cfa.internal.cloning;

import org.jspecify.annotations.NullMarked;
