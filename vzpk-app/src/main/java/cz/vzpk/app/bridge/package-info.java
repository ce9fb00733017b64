/** Puts a bridge together: its modules, its links and the radio unit. */
@NullMarked
package cz.vzpk.app.bridge;

import org.jspecify.annotations.NullMarked;
