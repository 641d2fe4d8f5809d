/** The entry point of the {@code kcfa} command. Nothing in this module is part of the API. */
@NullMarked
package org.kcfa.cli.internal;

import org.jspecify.annotations.NullMarked;
