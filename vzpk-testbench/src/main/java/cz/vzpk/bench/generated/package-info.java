/** Invents the plans of stations from a seed, for tests and benchmarks. See docs/plan.md. */
@NullMarked
package cz.vzpk.bench.generated;

import org.jspecify.annotations.NullMarked;
