/** The standard streams, with their colour and width, and text made safe to show on them. */
@NullMarked
package org.kcfa.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
