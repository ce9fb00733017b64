/** The demo's controls on the panel. Nothing that runs a real crossing reaches this package. */
@NullMarked
package cz.vzpk.app.simulation;

import org.jspecify.annotations.NullMarked;
