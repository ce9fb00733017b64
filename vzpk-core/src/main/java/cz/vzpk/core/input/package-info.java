/** What the logic is told: named readings, and events that happen once. */
@NullMarked
package cz.vzpk.core.input;

import org.jspecify.annotations.NullMarked;
