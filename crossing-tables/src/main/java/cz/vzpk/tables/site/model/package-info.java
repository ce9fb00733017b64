/** A site as its file describes it: tracks, points, signs and what holds at each place. */
@NullMarked
package cz.vzpk.tables.site.model;

import org.jspecify.annotations.NullMarked;
