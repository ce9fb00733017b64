/** The configuration of a station's Mosquitto. */
@NullMarked
package cz.vzpk.io.broker;

import org.jspecify.annotations.NullMarked;
