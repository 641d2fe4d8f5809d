/** The commands that show contexts at work: {@code flow} and {@code clone}, with their reports. */
@NullMarked
package org.kcfa.cli.internal.flow;

import org.jspecify.annotations.NullMarked;
