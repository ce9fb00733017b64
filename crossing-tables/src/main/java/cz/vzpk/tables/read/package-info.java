/** Turns a parsed document into the table model. */
@NullMarked
package cz.vzpk.tables.read;

import org.jspecify.annotations.NullMarked;
