/** A relay room on loopback: simulated I/O modules, and the relays and wires behind them. */
@NullMarked
package cz.vzpk.bench.room;

import org.jspecify.annotations.NullMarked;
