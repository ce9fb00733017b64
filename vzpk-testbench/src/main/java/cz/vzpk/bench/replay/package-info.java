/** Runs a recording through the logic again, and exports spans of it. */
@NullMarked
package cz.vzpk.bench.replay;

import org.jspecify.annotations.NullMarked;
