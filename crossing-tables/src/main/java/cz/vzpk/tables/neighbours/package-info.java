/** What a table says of the equipment around its crossing. Only the test bench acts on it. */
@NullMarked
package cz.vzpk.tables.neighbours;

import org.jspecify.annotations.NullMarked;
