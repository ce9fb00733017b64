/** What a command needs from its process. */
@NullMarked
package cz.vzpk.io.process;

import org.jspecify.annotations.NullMarked;
