/**
 * The CPS program.
 *
 * <ul>
 *   <li>Every operand is an {@link org.kcfa.cps.internal.ir.Atom}, so evaluating one does nothing.
 *   <li>A block runs its steps and ends in one exit. No call comes back: a return is a call of a
 *       continuation, which takes exactly one value. Multiple values travel as one tuple.
 *   <li>A continuation is held only by a variable of kind {@code CONTINUATION}, and such a variable
 *       holds nothing else. What {@code call/cc} gives the program is a lambda that closes over
 *       one.
 *   <li>A variable is bound in one place, which encloses its uses. A global is in scope everywhere.
 *   <li>Variables, sites and abstractions are each numbered from 0, and every abstraction has a
 *       greater number than the one around it.
 * </ul>
 *
 * <p>A body of n forms nests n continuations, so passes loop over abstractions and recurse only
 * within one.
 */
@NullMarked
package org.kcfa.cps.internal.ir;

import org.jspecify.annotations.NullMarked;
