/** What is wrong in a table or a form, as far as it shows by itself. */
@NullMarked
package cz.vzpk.tables.check;

import org.jspecify.annotations.NullMarked;
