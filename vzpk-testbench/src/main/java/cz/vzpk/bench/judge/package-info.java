/**
 * What must hold at a crossing, judged from physics and the field alone. It shares no logic with
 * the core.
 */
@NullMarked
package cz.vzpk.bench.judge;

import org.jspecify.annotations.NullMarked;
