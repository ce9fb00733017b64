/**
 * Reads spreadsheets, as XLSX or as delimited text, into rows of text cells that know their place.
 */
@NullMarked
package cz.vzpk.tables.sheet;

import org.jspecify.annotations.NullMarked;
