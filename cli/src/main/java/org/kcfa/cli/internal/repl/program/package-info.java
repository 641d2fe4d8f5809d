/**
 * The program that a REPL accumulates: its text, and the interpreter that is kept in step with it.
 */
@NullMarked
package org.kcfa.cli.internal.repl.program;

import org.jspecify.annotations.NullMarked;
