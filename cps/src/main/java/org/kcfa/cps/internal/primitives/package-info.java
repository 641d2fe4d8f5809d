/**
 * The built-in procedures that call no other. Each is a constant of an enum, whose signature says
 * what it takes and how values flow through it, beside the code that runs it.
 */
@NullMarked
package org.kcfa.cps.internal.primitives;

import org.jspecify.annotations.NullMarked;
