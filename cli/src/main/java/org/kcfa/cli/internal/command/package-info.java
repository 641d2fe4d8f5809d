/** What the commands share: how they declare and read options, and how they fail. */
@NullMarked
package org.kcfa.cli.internal.command;

import org.jspecify.annotations.NullMarked;
