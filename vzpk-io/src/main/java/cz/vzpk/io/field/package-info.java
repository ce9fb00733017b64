/**
 * The field node: the part beside the lamps, which gives Stůj by itself when its lease runs out.
 */
@NullMarked
package cz.vzpk.io.field;

import org.jspecify.annotations.NullMarked;
