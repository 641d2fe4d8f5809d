/** The one-pass conversion from core Scheme to CPS, and the library that it links in. */
@NullMarked
package org.kcfa.cps.internal.convert;

import org.jspecify.annotations.NullMarked;
