/** Plain MQTT I/O modules, made to look like the registers of any other. */
@NullMarked
package cz.vzpk.io.plain;

import org.jspecify.annotations.NullMarked;
