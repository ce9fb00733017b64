/** A station that runs by itself, for a first look. */
@NullMarked
package cz.vzpk.bench.demo;

import org.jspecify.annotations.NullMarked;
