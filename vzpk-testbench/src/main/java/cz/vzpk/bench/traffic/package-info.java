/** Trains, operators and faults in time, played on the station model against a crossing. */
@NullMarked
package cz.vzpk.bench.traffic;

import org.jspecify.annotations.NullMarked;
