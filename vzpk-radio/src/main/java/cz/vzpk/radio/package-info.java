/**
 * What blind passengers and drivers send by radio or button, and what is said and shown in return.
 * Nothing here is vital, and nothing has a thread or a clock.
 */
@NullMarked
package cz.vzpk.radio;

import org.jspecify.annotations.NullMarked;
