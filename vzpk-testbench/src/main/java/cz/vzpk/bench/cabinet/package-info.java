/** The acceptance test of a real cabinet, through a test rig that is wired to its terminals. */
@NullMarked
package cz.vzpk.bench.cabinet;

import org.jspecify.annotations.NullMarked;
