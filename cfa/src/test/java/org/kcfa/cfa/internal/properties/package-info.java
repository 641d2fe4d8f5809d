/** How the analyses stand to each other, to the reference and to real runs. */
@NullMarked
package org.kcfa.cfa.internal.properties;

import org.jspecify.annotations.NullMarked;
