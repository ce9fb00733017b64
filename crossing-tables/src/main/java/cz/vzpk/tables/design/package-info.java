/** Designs a crossing's table from the station's plan, and holds a table to that plan. */
@NullMarked
package cz.vzpk.tables.design;

import org.jspecify.annotations.NullMarked;
