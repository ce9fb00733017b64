/**
 * Telegrams as signed bytes on an MQTT broker, and the thread that runs participants in real time.
 */
@NullMarked
package cz.vzpk.io.mqtt;

import org.jspecify.annotations.NullMarked;
