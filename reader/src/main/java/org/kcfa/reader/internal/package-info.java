/** The way from text to core Scheme. Not part of the API. */
@NullMarked
package org.kcfa.reader.internal;

import org.jspecify.annotations.NullMarked;
