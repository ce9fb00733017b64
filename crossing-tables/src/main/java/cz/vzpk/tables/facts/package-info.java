/** A table's meaning as named facts: its fingerprint, and what a change asks to be tested again. */
@NullMarked
package cz.vzpk.tables.facts;

import org.jspecify.annotations.NullMarked;
