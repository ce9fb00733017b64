/** What the logic decides, and why. */
@NullMarked
package cz.vzpk.core.output;

import org.jspecify.annotations.NullMarked;
