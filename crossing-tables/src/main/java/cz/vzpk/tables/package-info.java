/**
 * Loads crossing tables: resolves names, computes what was left out, and refuses what is unsafe.
 * Also checks, imports and compares them.
 */
@NullMarked
package cz.vzpk.tables;

import org.jspecify.annotations.NullMarked;
