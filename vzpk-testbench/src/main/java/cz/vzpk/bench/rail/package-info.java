/** The simulated railway: tracks, an interlocking, and vehicles that have a length and a speed. */
@NullMarked
package cz.vzpk.bench.rail;

import org.jspecify.annotations.NullMarked;
