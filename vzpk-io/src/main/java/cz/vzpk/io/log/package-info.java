/** A log that never makes its caller wait. */
@NullMarked
package cz.vzpk.io.log;

import org.jspecify.annotations.NullMarked;
