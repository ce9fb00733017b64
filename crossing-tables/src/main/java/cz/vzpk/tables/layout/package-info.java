/** A station's layout as one model, read from its plan or inferred from its tables. */
@NullMarked
package cz.vzpk.tables.layout;

import org.jspecify.annotations.NullMarked;
