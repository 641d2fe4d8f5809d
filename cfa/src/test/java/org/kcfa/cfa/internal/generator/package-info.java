/** Makes Scheme programs for property tests. */
@NullMarked
package org.kcfa.cfa.internal.generator;

import org.jspecify.annotations.NullMarked;
