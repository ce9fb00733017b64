/** A station in service: its controllers, with the recorder and the monitor around them. */
@NullMarked
package cz.vzpk.io.service;

import org.jspecify.annotations.NullMarked;
