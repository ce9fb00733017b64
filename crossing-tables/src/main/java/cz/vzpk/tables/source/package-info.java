/** Reading users' files: text, YAML, and findings that say where, why and what to do. */
@NullMarked
package cz.vzpk.tables.source;

import org.jspecify.annotations.NullMarked;
