/** The views of the CPS program, which the command line and the REPL share, and its command. */
@NullMarked
package org.kcfa.cli.internal.cps;

import org.jspecify.annotations.NullMarked;
