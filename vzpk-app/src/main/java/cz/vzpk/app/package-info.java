/** The command line. It wires the other modules and decides nothing. */
@NullMarked
package cz.vzpk.app;

import org.jspecify.annotations.NullMarked;
