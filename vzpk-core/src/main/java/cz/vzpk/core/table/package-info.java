/**
 * The immutable model of a crossing table, with every name resolved. Distances are metres, times
 * seconds.
 */
@NullMarked
package cz.vzpk.core.table;

import org.jspecify.annotations.NullMarked;
