/**
 * The recorder of 3.20: it writes a hash-chained SQLite file, and reads it. The format is in
 * docs/recorder.md.
 */
@NullMarked
package cz.vzpk.io.recorder;

import org.jspecify.annotations.NullMarked;
