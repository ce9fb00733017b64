/** Where a rig meets its controllers: in virtual time, or in real time on a broker. */
@NullMarked
package cz.vzpk.bench.stage;

import org.jspecify.annotations.NullMarked;
