/**
 * The web panel. It shows what the controllers tell it, passes commands on, and decides nothing.
 */
@NullMarked
package cz.vzpk.app.panel;

import org.jspecify.annotations.NullMarked;
