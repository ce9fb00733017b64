/** Typed values of a parsed document. Tables, sites and wiring files are all read through these. */
@NullMarked
package cz.vzpk.tables.yaml;

import org.jspecify.annotations.NullMarked;
