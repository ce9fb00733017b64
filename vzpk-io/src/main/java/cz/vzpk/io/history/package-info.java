/**
 * A recording as people read it: local times, lists of entries, and the whole state at a moment.
 */
@NullMarked
package cz.vzpk.io.history;

import org.jspecify.annotations.NullMarked;
