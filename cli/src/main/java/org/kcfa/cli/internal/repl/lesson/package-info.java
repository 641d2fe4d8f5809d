/** The lessons: pages of the manual, read and played step by step. */
@NullMarked
package org.kcfa.cli.internal.repl.lesson;

import org.jspecify.annotations.NullMarked;
