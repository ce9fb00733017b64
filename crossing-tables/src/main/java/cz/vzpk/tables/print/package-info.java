/**
 * Lays a table out as the Annex B form, with its diagram and calculation, and writes it as HTML,
 * PDF or XLSX.
 */
@NullMarked
package cz.vzpk.tables.print;

import org.jspecify.annotations.NullMarked;
