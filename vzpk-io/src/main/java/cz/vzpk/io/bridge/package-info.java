/** The field nodes and the interlocking's contacts, on remote I/O. */
@NullMarked
package cz.vzpk.io.bridge;

import org.jspecify.annotations.NullMarked;
