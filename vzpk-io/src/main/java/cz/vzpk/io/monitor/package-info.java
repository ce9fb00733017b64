/** Metrics and health, served over HTTP. Nothing vital depends on them. See docs/alarms.md. */
@NullMarked
package cz.vzpk.io.monitor;

import org.jspecify.annotations.NullMarked;
