/**
 * The hygienic expander, from syntax objects to core Scheme. Each use of a macro renames the
 * identifiers that its template brings in, as in Clinger and Rees's "Macros That Work".
 */
@NullMarked
package org.kcfa.reader.internal.expand;

import org.jspecify.annotations.NullMarked;
