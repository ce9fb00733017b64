/** What a bridge's tables ask to be wired, and where it is wired. */
@NullMarked
package cz.vzpk.io.wiring;

import org.jspecify.annotations.NullMarked;
