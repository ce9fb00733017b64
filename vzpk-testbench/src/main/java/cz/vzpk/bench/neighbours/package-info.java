/**
 * The parts of the simulated interlocking that stand around a crossing: ETCS stop markers, LS cab
 * code, and release after a reversal. Like real ones, they know only what is reported.
 */
@NullMarked
package cz.vzpk.bench.neighbours;

import org.jspecify.annotations.NullMarked;
