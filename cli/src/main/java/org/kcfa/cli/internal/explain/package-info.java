/** The reports of {@code why} and {@code trace}, and their sentences for other views to share. */
@NullMarked
package org.kcfa.cli.internal.explain;

import org.jspecify.annotations.NullMarked;
