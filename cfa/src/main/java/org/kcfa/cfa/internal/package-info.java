/** What the analyses share. Not part of the API. */
@NullMarked
package org.kcfa.cfa.internal;

import org.jspecify.annotations.NullMarked;
