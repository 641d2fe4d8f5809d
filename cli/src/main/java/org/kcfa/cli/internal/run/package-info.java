/** The command that runs a program. */
@NullMarked
package org.kcfa.cli.internal.run;

import org.jspecify.annotations.NullMarked;
