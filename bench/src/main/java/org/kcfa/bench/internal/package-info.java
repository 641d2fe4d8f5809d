/** The benchmark. It times whole processes, as a user meets them. */
@NullMarked
package org.kcfa.bench.internal;

import org.jspecify.annotations.NullMarked;
