/** An exhaustive search over the real logic's step, against the station model. */
@NullMarked
package cz.vzpk.bench.prove;

import org.jspecify.annotations.NullMarked;
