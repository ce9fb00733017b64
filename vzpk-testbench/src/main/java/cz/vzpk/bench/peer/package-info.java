/** Plays the controller against somebody's peer, and holds that to docs/protocol.md. */
@NullMarked
package cz.vzpk.bench.peer;

import org.jspecify.annotations.NullMarked;
