/** The wiring file: reading it, listing it and drafting it. */
@NullMarked
package cz.vzpk.app.wiring;

import org.jspecify.annotations.NullMarked;
