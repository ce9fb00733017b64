/** The rules of TS 1/2012-Z on LS cab code. */
@NullMarked
package cz.vzpk.tables.site.ls;

import org.jspecify.annotations.NullMarked;
