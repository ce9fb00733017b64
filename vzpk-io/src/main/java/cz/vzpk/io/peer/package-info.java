/** The far ends of links that both the bridge and the test bench have. */
@NullMarked
package cz.vzpk.io.peer;

import org.jspecify.annotations.NullMarked;
