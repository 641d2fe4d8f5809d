/** Text to syntax objects, through Kawa's reader with a read table of our own. */
@NullMarked
package org.kcfa.reader.internal.syntax;

import org.jspecify.annotations.NullMarked;
