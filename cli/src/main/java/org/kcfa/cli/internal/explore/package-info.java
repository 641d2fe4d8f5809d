/**
 * The explorer: one HTML page with several analyses of a program. Java computes a {@link
 * org.kcfa.cli.internal.explore.Page}, and the script among this package's resources displays it.
 */
@NullMarked
package org.kcfa.cli.internal.explore;

import org.jspecify.annotations.NullMarked;
