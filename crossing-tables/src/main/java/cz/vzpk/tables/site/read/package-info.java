/** Reads a site file, and refuses entries that do not fit together. */
@NullMarked
package cz.vzpk.tables.site.read;

import org.jspecify.annotations.NullMarked;
