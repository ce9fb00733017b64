/**
 * The factory acceptance test of a crossing, derived from its table. Every expected time comes from
 * the table or from physics, never from the logic.
 */
@NullMarked
package cz.vzpk.bench.fat;

import org.jspecify.annotations.NullMarked;
