/** The formulas of Annex B, and the time that a train needs for a way. */
@NullMarked
package cz.vzpk.tables.figures;

import org.jspecify.annotations.NullMarked;
