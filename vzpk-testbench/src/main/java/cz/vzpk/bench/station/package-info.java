/**
 * A model of the station, made from any table: its ways, its interlocking and its trains. It knows
 * nothing of the crossing's logic.
 */
@NullMarked
package cz.vzpk.bench.station;

import org.jspecify.annotations.NullMarked;
