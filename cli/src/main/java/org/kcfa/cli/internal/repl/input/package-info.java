/** Where the REPL's entries come from: a line editor on a terminal, or a pipe. */
@NullMarked
package org.kcfa.cli.internal.repl.input;

import org.jspecify.annotations.NullMarked;
