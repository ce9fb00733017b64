/** What a controller keeps on disk so that a restart forgets nothing (E6). */
@NullMarked
package cz.vzpk.io.store;

import org.jspecify.annotations.NullMarked;
