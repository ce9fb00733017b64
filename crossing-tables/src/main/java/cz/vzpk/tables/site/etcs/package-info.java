/** The rules of the update of SŽ TSI CCS/MP1 on ETCS markers. */
@NullMarked
package cz.vzpk.tables.site.etcs;

import org.jspecify.annotations.NullMarked;
