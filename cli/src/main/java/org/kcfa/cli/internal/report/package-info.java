/** Views of analysis results. They know nothing of options, so the REPL uses them too. */
@NullMarked
package org.kcfa.cli.internal.report;

import org.jspecify.annotations.NullMarked;
