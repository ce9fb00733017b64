/** Everything around a controller, pretended: interlocking, lamps, receivers, panel and boards. */
@NullMarked
package cz.vzpk.bench.rig;

import org.jspecify.annotations.NullMarked;
