/** What stands around a crossing: ETCS markers and the LS cab code, with their design rules. */
@NullMarked
package cz.vzpk.tables.site;

import org.jspecify.annotations.NullMarked;
