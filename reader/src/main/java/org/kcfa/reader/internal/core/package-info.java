/** Core Scheme: what is left when every macro is expanded and every name resolved. */
@NullMarked
package org.kcfa.reader.internal.core;

import org.jspecify.annotations.NullMarked;
