/** The second channel in service: its links, its stored state, and its veto. */
@NullMarked
package cz.vzpk.io.guard;

import org.jspecify.annotations.NullMarked;
