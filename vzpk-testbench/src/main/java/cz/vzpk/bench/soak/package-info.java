/** Seeded random traffic and faults, judged by a witness. */
@NullMarked
package cz.vzpk.bench.soak;

import org.jspecify.annotations.NullMarked;
