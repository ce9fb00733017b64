/** What is said to people, as values: a message with its arguments, in no language yet. */
@NullMarked
package cz.vzpk.core.text;

import org.jspecify.annotations.NullMarked;
