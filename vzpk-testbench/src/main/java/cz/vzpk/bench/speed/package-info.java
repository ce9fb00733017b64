/**
 * Measures the reaction of a real controller process, beside a bare echo. See docs/performance.md.
 */
@NullMarked
package cz.vzpk.bench.speed;

import org.jspecify.annotations.NullMarked;
