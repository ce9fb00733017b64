/** The design rules by name and clause, and what they say of a site. */
@NullMarked
package cz.vzpk.tables.site.review;

import org.jspecify.annotations.NullMarked;
